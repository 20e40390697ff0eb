#include <fmt/core.h>

#include "cli/commands.hpp"

namespace tcaptain::cli {
namespace {

constexpr const char* opening = R"(.SH NAME
tcaptain \- TCAP load generator, conformance tester and gateway
.SH SYNOPSIS
.B tcaptain
.I COMMAND
.RI [ OPTION ...]
.br
.B tcaptain \-\-version
.SH DESCRIPTION
tcaptain plays ITU and ANSI TCAP dialogues over its own SCCP, M3UA and SCTP, on DPDK.
With no link options it runs against a built-in peer, which needs no root, no huge pages and no network.
Use it only on networks that you are authorised to load.
.PP
Counts and rates take k, M and G.
Times need a unit: us, ms, s, m, h or d.
.SH COMMANDS
)";

constexpr const char* closing = R"(.SH EXIT STATUS
.TP
.B 0
All well.
.TP
.B 1
A requirement was missed, a soak found a fault, or a case failed.
.TP
.B 2
A wrong option or file, or an output that could not be written.
.TP
.B 3
The link could not be brought up.
.SH ENVIRONMENT
.TP
.B TCAPTAIN_SIMD
scalar or avx2, in place of the best vector path that the processor has.
.TP
.B TCAPTAIN_DPDK_LOG
When set, DPDK's own log is shown.
.SH EXAMPLES
.nf
tcaptain load sri\-sm \-\-rate 100k \-\-duration 5s
tcaptain soak camel\-call \-\-emulate max\-dialogues=5000 \-\-cycles 3
tcaptain conform q787 \-\-html q787.html
.fi
.SH SEE ALSO
The manual and its examples, in share/doc/tcaptain below the installation's prefix.
)";

std::string roff(std::string_view text) {
    std::string escaped = text.starts_with('.') ? "\\&" : "";
    for (const char character : text) {
        const size_t special = std::string_view("-\\'").find(character);
        escaped +=
            special == std::string_view::npos ? std::string(1, character) : std::array{"\\-", "\\e", "\\(aq"}[special];
    }
    return escaped;
}

std::string section(const Command& command) {
    std::string usage = command.name;
    std::string options;
    for (const Option& option : command.options) {
        const bool positional = !option.names.starts_with('-');
        if (positional) {
            const std::string word = option.names + (option.repeatable ? "..." : "");
            usage += option.required ? " " + word : " [" + word + "]";
        }
        const std::string value = positional || option.value.empty() ? "" : " \\fI" + roff(option.value) + "\\fR";
        options += fmt::format(".TP\n\\fB{}\\fR{}\n{}\n", roff(option.names), value, roff(option.help));
    }
    return fmt::format(".SS {}\n{}.\n{}", roff(usage), roff(command.summary), options);
}

Exit man(const Arguments& /*arguments*/) {
    std::string page = ".TH TCAPTAIN 1 \"\" \"tcaptain " TCAPTAIN_VERSION "\" \"User Commands\"\n.nh\n.ad l\n";
    page += opening;
    for (const Command& command : all_commands()) page += section(command);
    std::fputs((page + closing).c_str(), stdout);
    return Exit::ok;
}

}  // namespace

Command man_command() { return {"man", "Print the manual page, for \"man -l -\"", {}, man}; }

}  // namespace tcaptain::cli
