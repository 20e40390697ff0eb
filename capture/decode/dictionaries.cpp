#include "capture/decode/dictionaries.hpp"

#include <unistd.h>

#include "codec/tcap/message.hpp"
#include "codec/text/values.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::decode {

std::shared_ptr<const dictionary::Dictionary> open_dictionary(const std::string& name_or_path) {
    if (const auto* built_in = scenarios::built_in_dictionary(text::lower(name_or_path))) {
        return {std::shared_ptr<void>(), built_in};
    }
    if (name_or_path.find_first_of("./") == std::string::npos && access(name_or_path.c_str(), F_OK) != 0) {
        throw InputError(text::unknown("dictionary", name_or_path, scenarios::dictionary_names()));
    }
    return std::make_shared<const dictionary::Dictionary>(text::read_yaml_file(name_or_path));
}

const dictionary::Dictionary* DictionaryGuesser::guess(Bytes tcap_message, u8 called_ssn, u8 calling_ssn) {
    const tcap::Variant variant = tcap::variant_of(tcap_message);
    if (chosen_ != nullptr && chosen_->is_ansi == (variant == tcap::Variant::ansi)) return chosen_;
    thread_local tcap::Message message;  // Kept, as clearing its components would cost more than the parse.
    tcap::parse(tcap_message, message);
    const Bytes context = message.dialogue.context.in(tcap_message);
    const auto pair = static_cast<u16>(std::min(called_ssn, calling_ssn) << 8 | std::max(called_ssn, calling_ssn));
    const auto [entry, is_new] = guesses_.try_emplace(static_cast<u32>(variant) << 16 | pair);
    Guess& last = entry->second;
    if (is_new || (!context.empty() && !equal(context, last.context))) {
        last.context.assign(context.begin(), context.end());
        last.dictionary = scenarios::guess_dictionary(context, called_ssn, calling_ssn, variant);
    }
    return last.dictionary;
}

}  // namespace tcaptain::decode
