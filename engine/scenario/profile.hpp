// The timers, codes and options of a node under test, which the tester and the built-in nodes share
// (docs/conformance.md).
#pragma once

#include "codec/dictionary/dictionary.hpp"
#include "codec/digits.hpp"
#include "codec/mtp3.hpp"
#include "codec/tcap/dialect.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::engine {

/// Where a role of a test case is. What is not given comes from the site.
struct NodeAddress {
    std::string name;
    u8 ssn = 0;
    std::optional<digits::Digits> title;
    text::Yaml point_code;  ///< Read once the network's variant is known.
};

struct Profile {
    /// The built-in one, which `tcaptain show profile` prints.
    Profile();
    /// `changes` replace the built-in values key by key. Throws InputError.
    explicit Profile(const text::Yaml& changes);

    /// The value at a path such as "subscribers.prepaid.min". Throws InputError, at `place`, when there is none.
    [[nodiscard]] const text::Yaml& at(std::string_view path, const text::Place& place = {}) const;
    /// One of the `timers`.
    [[nodiscard]] Duration timer(std::string_view name) const;
    /// Throws InputError at `name`.
    [[nodiscard]] const NodeAddress& node(const text::Yaml& name) const;

    std::optional<bool> responder;  ///< Whether the node takes commands in band; found out when not given.
    bool blue_book = false;
    Duration answer_timeout{};
    Duration quiet{};
    Duration invoke_timer{};
    Duration test_timer{};  ///< The responder's T-Test when a testInit gives none.
    u8 ssn = 0;
    std::optional<u8> second_ssn;
    std::optional<digits::Digits> second_title;
    tcap::TransactionId unassigned_id;
    Octets argument;  ///< For a node without a responder: the parameter of the tester's invokes.
    size_t echoes = 1;
    std::vector<std::string> skipped;
    tcap::Dialect ansi;
    std::vector<NodeAddress> nodes;
    /// The responder's, by tcap::Variant.
    std::array<std::shared_ptr<const dictionary::Dictionary>, 2> dictionaries;

private:
    std::shared_ptr<const text::Yaml> document_;
};

}  // namespace tcaptain::engine
