// Whether one component means what a scenario expects, whatever its length forms, IDs and further fields.
#pragma once

#include "engine/program/bindings.hpp"

namespace tcaptain::engine {

class Findings;

class Pattern {
public:
    /// One element of the parameter.
    struct Field {
        const dictionary::Value* value;
        bool must_be_there = false;
        bool is_constant = false;
        bool counts_items = false;
        Use use;
        std::vector<Field> children;
    };

    /// Of a result that comes in parts: a bit for each field at the top of its parameter that has come.
    struct Parts {
        static constexpr size_t max_fields = 15;
        static constexpr u16 any_parameter = 1 << max_fields;

        u16 seen = 0;
        bool more_follow = false;
    };

    /// Throws InputError.
    Pattern(const WrittenComponent& wanted, Bindings& bindings);

    [[nodiscard]] const WrittenComponent& wanted() const noexcept { return *wanted_; }
    /// How many findings it may add.
    [[nodiscard]] size_t size() const noexcept { return size_; }
    /// Not when it looks inside an OCTET STRING, of which a message's layout says nothing.
    [[nodiscard]] bool layout_decides() const noexcept { return layout_decides_; }

    /// By its type and code alone. With `in_parts`, a ReturnResultNotLast will do for a result.
    [[nodiscard]] Failure match_kind(const tcap::Component& found, Bytes octets, bool in_parts = false) const noexcept;
    /// Walks the structure, and leaves the values to `findings`. The kind matches.
    [[nodiscard]] Failure survey(const tcap::Component& found, Bytes octets, Findings& findings,
                                 Parts* parts = nullptr) const noexcept;
    /// Of a pattern for user information, whose parameter stands for these EXTERNALs.
    [[nodiscard]] Failure survey_externals(Bytes externals, Bytes octets, Findings& findings) const noexcept;
    void keep_written_id(const Memory& memory) const noexcept {
        if (wanted_->type == tcap::ComponentType::invoke && id_place_)
            memory.octets[*id_place_] = wanted_->id.written();
    }

private:
    Field compile(const dictionary::Value& value, bool in_example, Bindings& bindings);
    Failure survey_id(const InvokeId& id, std::optional<u32> kept, Slice found, Findings& findings) const noexcept;

    const WrittenComponent* wanted_;
    std::optional<Field> parameter_;
    std::optional<u32> id_place_;
    std::optional<u32> linked_place_;
    std::bitset<256> ids_in_use_;
    size_t size_ = 2;
    bool layout_decides_ = true;
};

/// What is left to do once the structure of a message is known to be right. Nothing is remembered until all is
/// checked, so an alternative that fails leaves no trace.
class Findings {
public:
    /// An invoke ID, or the content of a field.
    struct Finding {
        enum class Kind : u8 { id_is, kept_id_is, id_among, value } kind;
        u8 number = 0;  ///< The ID, or what is added to the one that is kept.
        u32 place = 0;  ///< Of an ID in the memory.
        Slice found;
        const Pattern::Field* field = nullptr;
        const std::bitset<256>* ids = nullptr;
    };

    void make_room(size_t most) {
        checks_.resize(std::max(most, checks_.size()));
        keeps_.resize(checks_.size());
    }
    void clear() noexcept {
        check_count_ = keep_count_ = 0;
        key_ = {};
    }
    void add_check(const Finding& finding) noexcept { checks_[check_count_++] = finding; }
    void add_keep(const Finding& finding) noexcept { keeps_[keep_count_++] = finding; }
    void set_key(const Finding& finding) noexcept { key_ = finding; }

    [[nodiscard]] Failure check(Bytes octets, const Memory& memory) const noexcept;
    void keep(Bytes octets, const Memory& memory) const noexcept;
    /// The hash of the value that tells which journey a Begin is for, if that was found.
    [[nodiscard]] std::optional<u64> key(Bytes octets) const noexcept;

private:
    std::vector<Finding> checks_;
    std::vector<Finding> keeps_;
    size_t check_count_ = 0;
    size_t keep_count_ = 0;
    Finding key_{};
};

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept;

/// An error or a reject says more than the mismatch that it also is. Nothing for other components.
Failure complaint_in(const tcap::Component& component) noexcept;
/// Why a component that nothing was waiting for fails its dialogue.
Failure explain_surplus(const tcap::Component& component) noexcept;

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept;

}  // namespace tcaptain::engine
