#include "gateway/translation.hpp"

namespace tcaptain::gateway {

bool Translation::translate(sccp::PackedAddress& packed, NetworkVariant variant) const noexcept {
    sccp::Address address;
    if (parse(packed.bytes(), variant, address)) return false;
    if (title) address.title = *title;
    const digits::Digits& old = address.title.digits;
    const size_t kept = old.size - std::min(strip, old.size);
    if (prefix.size + kept > digits::Digits::capacity) return false;
    digits::Digits changed = prefix;
    std::copy_n(old.values + old.size - kept, kept, changed.values + prefix.size);
    changed.size += kept;
    address.title.digits = changed;
    if (ssn) address.ssn = ssn;
    address.route_on_ssn = route_on_ssn.value_or(address.route_on_ssn && !title) || address.title.indicator == 0;
    u8 octets[sccp::max_address_size];
    const size_t size = write(address, variant, octets);
    if (size > sccp::PackedAddress::capacity) return false;
    packed.assign({octets, size});
    return true;
}

}  // namespace tcaptain::gateway
