fn main() -> std::process::ExitCode {
    trieline::run()
}
