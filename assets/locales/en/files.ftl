output-is-input = {$path} is the input, and writing would destroy it. Choose another name for the output.
cause-is-input = it is the input, and writing would destroy it. Choose another name
