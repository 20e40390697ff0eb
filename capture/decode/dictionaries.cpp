#include "capture/decode/dictionaries.hpp"

#include <algorithm>

#include "scenarios/library.hpp"

namespace tcaptain::decode {
namespace {

// An ID is unique at its owner, for which the subsystem must stand: relays change point codes and titles.
u64 transaction_key(Bytes id, u8 owners_ssn) noexcept {
    u64 key = 1;
    for (const u8 octet : id) key = key << 8 | octet;
    return key << 8 | owners_ssn;
}

}  // namespace

const dictionary::Dictionary* DictionaryGuesser::guess(Bytes tcap_message, u8 called_ssn, u8 calling_ssn) {
    thread_local tcap::Message message;  // Kept, as clearing its components would cost more than the parse.
    tcap::parse(tcap_message, message);
    const Bytes context = message.dialogue.context.in(tcap_message);
    const tcap::Variant variant = tcap::variant_of(tcap_message);
    const dictionary::Dictionary* version = application(context, variant, called_ssn, calling_ssn);
    if (version == nullptr) return nullptr;
    if (!context.empty() || message.dtid.empty()) {
        version = &version->for_context(context);
    } else if (const auto* known = recall(transaction_key(message.dtid.in(tcap_message), called_ssn))) {
        if (known->is_ansi == version->is_ansi) version = known;
    }
    if (!message.otid.empty()) remember(transaction_key(message.otid.in(tcap_message), calling_ssn), *version);
    if (!message.dtid.empty() && !context.empty())
        remember(transaction_key(message.dtid.in(tcap_message), called_ssn), *version);
    return version;
}

const dictionary::Dictionary* DictionaryGuesser::application(Bytes context, tcap::Variant variant, u8 called_ssn,
                                                             u8 calling_ssn) {
    if (chosen_ != nullptr && chosen_->is_ansi == (variant == tcap::Variant::ansi)) return chosen_;
    const auto pair = static_cast<u16>(std::min(called_ssn, calling_ssn) << 8 | std::max(called_ssn, calling_ssn));
    const auto [entry, is_new] = guesses_.try_emplace(static_cast<u32>(variant) << 16 | pair);
    Guess& last = entry->second;
    if (is_new || (!context.empty() && !equal(context, last.context))) {
        last.context.assign(context.begin(), context.end());
        if (last.dictionary == nullptr || last.dictionary->context(context) == nullptr)
            last.dictionary = scenarios::guess_dictionary(context, called_ssn, calling_ssn, variant);
    }
    return last.dictionary;
}

const dictionary::Dictionary* DictionaryGuesser::recall(u64 key) noexcept {
    if (sets_.empty()) return nullptr;
    const Set& set = set_of(key);
    const auto* found = std::ranges::find(set, key, &Transaction::key);
    return found != set.end() ? found->version : nullptr;
}

void DictionaryGuesser::remember(u64 key, const dictionary::Dictionary& version) {
    const bool is_general = &version == &version.general();
    if (sets_.empty() && is_general) return;
    sets_.resize(size_t{1} << set_bits);
    Set& set = set_of(key);
    if (auto* found = std::ranges::find(set, key, &Transaction::key); found != set.end()) {
        found->version = &version;
    } else if (!is_general) {
        std::shift_right(set.begin(), set.end(), 1);
        set[0] = {key, &version};
    }
}

}  // namespace tcaptain::decode
