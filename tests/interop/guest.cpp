#include "tests/interop/guest.hpp"

#include <csignal>
#include <stdexcept>
#include <string_view>

namespace tcaptain::test {
namespace {

constexpr const char* bridge = "bridge0";
constexpr const char* tap = "tap0";
constexpr const char* ready_line = "stp-guest: ready";
constexpr std::string_view exit_line = "stp-guest: the program exited with status ";

Command boot_command(const GuestOptions& options, const Namespace& network) {
    Command command{"env", "STP_GUEST_CONFIG=" + options.stp_config, source_dir() / "tests/interop/stp-guest"};
    if (!options.stp) command.emplace_back("--no-stp");
    if (options.multihomed) command = command + Command{"--address", std::string(Guest::second_address) + "/24"};
    if (!options.dpdk_nic.empty()) command = command + Command{"--dpdk-nic", options.dpdk_nic};
    for (const std::string& file : options.files) command = command + Command{"--file", file};
    return command + Command{network.name(), tap} + options.program;
}

}  // namespace

Guest::Guest(const GuestOptions& options) {
    network_.add_bridge(bridge);
    network_.add_tap(tap);
    network_.ip({"link", "set", "dev", tap, "master", bridge});
    machine_.emplace(boot_command(options, network_));
    if (!wait_for(ready_line)) throw std::runtime_error("the guest did not boot:\n" + console());
}

std::string Guest::add_interface() {
    const std::string number = std::to_string(++interfaces_);
    network_.add_veth("asp" + number, network_, "port" + number);
    network_.ip({"link", "set", "dev", "port" + number, "master", bridge});
    return "asp" + number;
}

std::string Guest::ask_stp(const std::string& command) {
    if (!operator_) {
        operator_.emplace().add_veth("eth0", network_, "operator");
        operator_->add_address("eth0", "192.0.2.254");
        network_.ip({"link", "set", "dev", "operator", "master", bridge});
    }
    const std::string talk = R"(exec 3<>"/dev/tcp/$0/4239" && printf '%s\r\nexit\r\n' "$1" >&3 && cat <&3)";
    return run(operator_->inside({"bash", "-c", talk, address, command})).out;
}

Finished Guest::wait_for_program() {
    // The console delivers an octet at a time, so the status is whole only once the line after it has come.
    if (!wait_for("stp-guest: idle")) throw std::runtime_error("the program in the guest did not end:\n" + console());
    const std::string text = console();
    const size_t start = text.find('\n', text.find(ready_line)) + 1;
    const size_t end = text.rfind(exit_line);
    return {.status = std::stoi(text.substr(end + exit_line.size())), .out = text.substr(start, end - start)};
}

Finished Guest::stop_program() {
    kill(machine_->pid(), SIGUSR1);
    return wait_for_program();
}

std::string why_no_guest() {
    for (const std::string program : {"qemu-system-x86_64", "busybox", "cpio", "osmo-stp", "apt-get"}) {
        if (!is_installed(program)) return program + " is not installed";
    }
    if (!std::filesystem::exists("/dev/net/tun")) return "the kernel offers no tap devices";
    return why_no_network();
}

}  // namespace tcaptain::test
