// Which side owns each variable, what one side must therefore remember, and where in a journey's memory it goes.
#pragma once

#include <map>
#include <set>

#include "engine/program/memory.hpp"

namespace tcaptain::engine {

/// What a variable is to an expression.
enum class ValueType : u8 { number, time, digits };

/// Counted invoke IDs run from 1 to this, and then start again.
constexpr u8 highest_counted_id = 127;

/// Where a journey keeps a note.
struct NoteBit {
    u32 place = 0;
    u8 mask = 0;
};

class Bindings {
public:
    /// `titles` are the variables from which this side makes addresses. The first `reserved` octets of the memory
    /// are the player's. Throws InputError.
    Bindings(const Scenario& scenario, Side side, u64 seed, const std::vector<std::string>& titles, size_t reserved);

    [[nodiscard]] const Scenario& scenario() const noexcept { return scenario_; }
    [[nodiscard]] Side side() const noexcept { return side_; }

    // These throw InputError.
    Use to_send(const dictionary::Value& value);
    Use to_receive(const dictionary::Value& value);
    /// As number_leaf or digits_leaf encodes it. `purpose` is for messages.
    Use to_compute(const std::string& name, ValueType type, const text::Place& place, const std::string& purpose);
    [[nodiscard]] ValueType type_of(const std::string& name, const text::Place& place) const;

    /// Whether this side carries out a step that needs no message: a pause, a check or a block.
    [[nodiscard]] bool acts_on(const Step& step) const { return actors_.at(&step) == side_; }
    /// Where this side keeps a variable that it sets; nothing when it has no use for it.
    [[nodiscard]] std::optional<Cell> to_set(const std::string& name) const;
    /// Nothing unless it is a note that this side reads.
    [[nodiscard]] std::optional<NoteBit> bit_of(const std::string& name) const;
    /// The value that tells which journey this Begin is for; null when it has none that a journey knows by then.
    [[nodiscard]] const dictionary::Value* key_of(const WrittenMessage& begin) const;

    /// Where the ID is kept; nothing when it is as written.
    std::optional<u32> place_of(const InvokeId& id);
    /// Of the latest invoke ID that was counted.
    u32 counter();
    /// Those of the invokes that this side may send.
    [[nodiscard]] std::bitset<256> own_invoke_ids() const;

    u32 allocate(size_t octets) noexcept;
    [[nodiscard]] size_t memory_size() const noexcept { return size_; }

private:
    enum class Owner : u8 { this_side, other_side, either };
    /// Of the variables that have been sent on the way to a step.
    using Owners = std::map<std::string, Owner>;

    struct Facts {
        const dictionary::Value* first_use = nullptr;
        std::optional<Side> first_sender;
        std::vector<const Step*> assignments;
        size_t longest_learned = 0;  ///< 0 when this side never learns it.
        bool is_read = false;
        std::optional<Cell> cell;
        std::optional<NoteBit> bit;
    };

    void survey(std::span<const Step> steps, Side following, bool in_loop, Owners& owners);
    void survey_block(const Step& block, Side following, bool in_loop, Owners& owners);
    void survey_message(const WrittenMessage& message, bool in_loop, Owners& owners);
    void survey_value(const dictionary::Value& value, Side sender, bool renews, Owners& owners);
    void choose_key(const WrittenMessage& begin, const Owners& owners);
    void note_reads(const Expression& expression);
    void follow_assignments();
    void give_cells();
    void give_bits();
    [[nodiscard]] bool sets(const Facts& facts) const noexcept;
    std::shared_ptr<const Source> source_for(const dictionary::Value& value);

    const Scenario& scenario_;
    Side side_;
    u64 seed_;
    size_t size_;
    std::map<std::string, Facts> facts_;
    std::map<const dictionary::Value*, Use::Action> actions_;
    std::map<const Step*, Side> actors_;
    std::map<const WrittenMessage*, const dictionary::Value*> keys_;
    std::map<std::pair<Side, u8>, u32> id_places_;
    std::optional<u32> counter_;
    std::vector<std::pair<const dictionary::Value*, std::shared_ptr<const Source>>> sources_;
    std::map<std::pair<std::string, ValueType>, std::shared_ptr<const Source>> computing_sources_;
    mutable std::set<std::string> being_typed_;
};

}  // namespace tcaptain::engine
