#include "capture/decode/decode.hpp"

#include "cli/capture_options.hpp"
#include "cli/commands.hpp"

namespace tcaptain::cli {
namespace {

decode::Layer parse_layer(std::string_view word) {
    return static_cast<decode::Layer>(text::parse_choice("layer", word, decode::layer_names));
}

Exit decode_capture(const Arguments& arguments) {
    const text::Yaml* hex = arguments.find("--hex");
    const text::Yaml* capture = arguments.find("CAPTURE");
    const text::Yaml* json = arguments.find("--json");
    // In "decode --json call.pcap" the option has taken the capture's name.
    if (capture == nullptr && hex == nullptr) std::swap(capture, json);
    if ((capture == nullptr) == (hex == nullptr)) throw InputError("decode needs either a capture or --hex");
    if (hex == nullptr && arguments.has("--layer"))
        throw InputError("--layer goes with --hex; a capture names its own");

    const auto dictionary = read_dictionary_option(arguments);
    const decode::Settings settings{.capture = read_capture_options(arguments),
                                    .dictionary = dictionary.get(),
                                    .json = arguments.has("--json"),
                                    .json_values = arguments.has("--values")};
    const std::string destination = json != nullptr ? json->text : "-";
    capture::refuse_overwriting(destination);
    text::OutputFile output(destination);
    if (hex != nullptr) {
        const decode::Layer layer = arguments.parsed("--layer", parse_layer).value_or(decode::Layer::tcap);
        decode::decode_octets(hex->parsed(text::parse_hex), layer, settings, output);
    } else {
        print_warnings(decode::decode_capture(capture->text, settings, output));
    }
    output.commit();
    return Exit::ok;
}

}  // namespace

Command decode_command() {
    const Options options{
        {"CAPTURE", "FILE", "A pcap or pcapng file, gzipped or not; - reads standard input"},
        {"--hex", "HEX", "One message, in place of a capture"},
        {"--layer", "NAME", "Where --hex starts: tcap (the default), sccp, m3ua, mtp3, mtp2, ip or ethernet"},
        {.names = "--json", .value = "[FILE]", .help = "Write a line of JSON for each message", .implied = "-"},
        {"--values", "", "With --json, add each parameter by field name (slower)"},
    };
    return {"decode", "Show the TCAP messages of a capture, or one given in hex", options + capture_options(),
            decode_capture};
}

}  // namespace tcaptain::cli
