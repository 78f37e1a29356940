output-is-input = {$path} is the input, and would be lost. Write to another name.
cause-is-input = it is the input, and would be lost. Choose another name
