#include "engine/play/addresses.hpp"

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

// An ISUP number has the alphabet of a global title, and tells an odd count of digits in the same way.
constexpr auto title_kind = dictionary::Kind::called_number;

sccp::Address address_of(const Site& site, const PartySettings& party, u8 ssn) {
    return {.route_on_ssn = party.title.indicator == 0,
            .national = site.variant == NetworkVariant::ansi,
            .ssn = party.ssn.value_or(ssn),
            .title = party.title};
}

}  // namespace

sccp::PackedAddress own_address(const Site& site, u8 ssn) {
    sccp::Address address = address_of(site, site.sccp.calling, ssn);
    if (address.route_on_ssn) address.point_code = site.opc;
    return sccp::PackedAddress::of(address, site.variant);
}

Whereabouts whereabouts(const Site& site, const NodeAddress& node, bool own) {
    PartySettings party = own ? site.sccp.calling : site.sccp.called;
    party.ssn = node.ssn;
    if (node.title) {
        if (party.title.indicator == 0) party.title.indicator = site.variant == NetworkVariant::ansi ? 2 : 4;
        party.title.digits = *node.title;
    }
    Whereabouts found;
    if (!node.point_code.is_null()) found.point_code = node.point_code.parsed(text::parse_point_code, site.variant);
    sccp::Address address = address_of(site, party, node.ssn);
    if (own && address.route_on_ssn) address.point_code = found.point_code.value_or(site.opc);
    found.address = sccp::PackedAddress::of(address, site.variant);
    return found;
}

Addresses::Addresses(const Site& site, const Scenario& scenario, u64 seed)
    : variant_(site.variant),
      address_(address_of(site, site.sccp.called, scenario.party(Role::answering).ssn)),
      calling_(own_address(site, scenario.party(Role::opening).ssn)),
      called_(sccp::PackedAddress::of(address_, variant_)) {
    if (site.sccp.called.variable.empty()) return;
    static const dictionary::Type type{.kind = title_kind};
    const dictionary::Leaf leaf{&type, dictionary::NumberFormat::usual(title_kind)};
    const Variable& variable =
        scenario.variable(site.sccp.called.variable, {std::make_shared<const std::string>("the called global title")});
    title_ = std::make_shared<const Source>(variable, leaf, "the called global title", seed);
    if (title_->longest() > leaf.number.header_size() + max_title_digits / 2)
        variable.place.fail("a global title has at most 24 digits");
}

void Addresses::pack_title(u64 dialogue) noexcept {
    u8 scratch[Source::scratch_size];
    u8 octets[sccp::max_address_size];
    dictionary::NumberFormat::usual(title_kind).read(title_->value(dialogue, scratch), address_.title.digits);
    called_.assign({octets, sccp::write(address_, variant_, octets)});
}

}  // namespace tcaptain::engine
