// The `decode` command: a capture, or one message in hex, to text or JSON lines (docs/captures.md).
#pragma once

#include "capture/read/dissector.hpp"
#include "codec/dictionary/dictionary.hpp"
#include "codec/text/output.hpp"

namespace tcaptain::decode {

struct Settings {
    capture::Options capture;
    const dictionary::Dictionary* dictionary = nullptr;  ///< For the messages of its TCAP; guessed for others.
    bool json = false;
    bool json_values = false;
};

/// Streams the capture's TCAP messages to `output` in their order. Returns warnings. Throws InputError, after
/// writing all that came before the damage.
std::vector<std::string> decode_capture(const std::string& path, const Settings& settings, text::OutputFile& output);

enum class Layer : u8 { tcap, sccp, m3ua, mtp3, mtp2, ip, ethernet };
constexpr std::string_view layer_names[] = {"tcap", "sccp", "m3ua", "mtp3", "mtp2", "ip", "ethernet"};

/// Throws InputError when the octets are not a message of that layer. Damage further in is only shown.
void decode_octets(Bytes octets, Layer layer, const Settings& settings, text::OutputFile& output);

}  // namespace tcaptain::decode
