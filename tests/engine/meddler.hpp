// Stands between a node's SCCP and its TCAP, and hands over other messages than those that were sent.
#pragma once

#include "tests/conformance/bench.hpp"

namespace tcaptain::test {

/// A message of either TCAP, taken apart by its tags alone.
struct Package {
    using Type = tcap::MessageType;

    explicit Package(Bytes octets) {
        const tcap::Message message = parsed(octets);
        type = message.type;
        is_ansi = message.variant == tcap::Variant::ansi;
        permission = message.permission;
        otid = to_octets(message.otid.in(octets));
        dtid = to_octets(message.dtid.in(octets));
        context = ber::oid_text(message.dialogue.context.in(octets));
        for (const ber::Element& part : elements_in(elements_in(octets)[0].content)) {
            if (part.tag == (is_ansi ? 0xF9 : 0x6B)) portion = to_octets(part.whole);
            if (part.tag != (is_ansi ? 0xE8 : 0x6C)) continue;
            for (const ber::Element& component : elements_in(part.content))
                components.push_back(to_octets(component.whole));
        }
        if (type == Type::abort) abort = to_octets(octets);
    }

    static std::vector<ber::Element> elements_in(Bytes octets) {
        std::vector<ber::Element> all;
        ber::Reader reader(octets);
        for (ber::Element element; reader.next(element);) all.push_back(element);
        return all;
    }

    [[nodiscard]] Octets encoded() const {
        if (!abort.empty()) return abort;
        ber::Tree message = ber::constructed(tag(), {});
        Octets ids = has_otid(type) ? otid : Octets{};
        if (is_ansi) {
            if (has_dtid(type)) append(ids, dtid);
            message.children.push_back(ber::primitive(0xC7, ids));
        } else {
            if (has_otid(type)) message.children.push_back(ber::primitive(0x48, otid));
            if (has_dtid(type)) message.children.push_back(ber::primitive(0x49, dtid));
        }
        message.children.push_back(ber::raw(portion));
        ber::Tree all = ber::constructed(is_ansi ? 0xE8 : 0x6C, {});
        for (const Octets& component : components) all.children.push_back(ber::raw(component));
        if (!components.empty()) message.children.push_back(all);
        // For want of resources. With no cause it would ask for MAP version 1.
        if (type == Type::abort)
            message.children.push_back(ber::raw(is_ansi ? Octets{0xD7, 1, 6} : Octets{0x4A, 1, 4}));
        return ber::encode(message);
    }

    Type type;
    bool is_ansi;
    bool permission;
    Octets otid;
    Octets dtid;
    std::string context;
    Octets portion;
    std::vector<Octets> components;
    Octets abort;  ///< One that was really sent stays as it is.

private:
    [[nodiscard]] ber::Tag tag() const {
        if (!is_ansi) return static_cast<ber::Tag>(type);
        switch (type) {
            case Type::unidirectional: return 0xE1;
            case Type::begin: return permission ? 0xE2 : 0xE3;
            case Type::end: return 0xE4;
            case Type::continue_: return permission ? 0xE5 : 0xE6;
            default: return 0xF6;
        }
    }
};

class Meddler final : private sccp::Layer::User {
public:
    explicit Meddler(const loadgen::PlayedSide& side) : shard_(*side.node().shards()[0]), above_(shard_.sccp.user()) {
        shard_.sccp.attach(*this);
    }
    Meddler(const Meddler&) = delete;
    Meddler& operator=(const Meddler&) = delete;
    ~Meddler() { shard_.sccp.attach(above_); }

    /// Gets the messages of one transaction that arrive together, and returns those to hand over.
    std::function<std::vector<Package>(std::vector<Package>)> rewrite;

private:
    struct Burst {
        sccp::Unitdata origin;
        Octets called;
        Octets calling;
        std::vector<Package> packages;
    };

    void on_unitdata(const sccp::Unitdata& unitdata) noexcept override {
        const Package package(unitdata.data);
        if (held_.empty() || package.dtid.empty() || held_.back().packages.back().dtid != package.dtid)
            held_.push_back({unitdata, to_octets(unitdata.called), to_octets(unitdata.calling)});
        held_.back().packages.push_back(package);
    }

    bool poll() noexcept override {
        const bool is_busy = !held_.empty();
        for (Burst& burst : std::exchange(held_, {})) {
            burst.origin.called = burst.called;
            burst.origin.calling = burst.calling;
            for (const Package& package : rewrite ? rewrite(burst.packages) : burst.packages) {
                const Octets octets = package.encoded();
                burst.origin.data = octets;
                above_.on_unitdata(burst.origin);
            }
        }
        return above_.poll() || is_busy;
    }

    [[nodiscard]] Time next_due() const noexcept override { return held_.empty() ? above_.next_due() : Time{}; }

    Shard& shard_;
    sccp::Layer::User& above_;
    std::vector<Burst> held_;
};

}  // namespace tcaptain::test
