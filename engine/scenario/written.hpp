// The messages of a scenario as they were written, checked and with their names resolved.
#pragma once

#include <algorithm>
#include <deque>

#include "codec/dictionary/value.hpp"
#include "codec/tcap/build.hpp"
#include "dataplane/time.hpp"
#include "engine/scenario/expression.hpp"

namespace tcaptain::engine {

/// The roles that `load` and `conform` play, the first sender among them, or those that `serve` plays.
enum class Side : u8 { opening, answering };
constexpr Side other(Side side) noexcept { return side == Side::opening ? Side::answering : Side::opening; }

/// What the messages of a dialogue are written in.
struct Protocol {
    const dictionary::Dictionary* dictionary = nullptr;
    tcap::Dialect dialect;
};

struct WrittenComponent;

/// An invoke ID as a scenario means it: whichever that invoke really has, plus the offset.
struct InvokeId {
    const WrittenComponent* invoke = nullptr;  ///< Null when it is the offset alone.
    Side invoker = Side::opening;
    u8 offset = 0;
    /// `either` is the number or NULL. `any_in_use` is that of any invoke which the receiver may have sent.
    enum class Form : u8 { number, null, either, any_in_use } form = Form::number;

    /// Its value when the invoke has the ID that is written.
    [[nodiscard]] u8 written() const noexcept;
    /// Where the side keeps the ID that the invoke really had; nothing when that is as written.
    [[nodiscard]] std::optional<u8> register_for(Side side) const noexcept;
};

struct WrittenComponent {
    tcap::ComponentType type = tcap::ComponentType::invoke;
    std::optional<dictionary::Code> code;
    std::string name;
    i8 number = 0;  ///< The ID with which an invoke is sent.
    InvokeId id;
    std::optional<InvokeId> linked;
    bool refuses_link = false;  ///< In a case of TCAP itself, an invoke with no `linked` must have none.
    std::optional<dictionary::Value> parameter;
    std::vector<const dictionary::Field*> without;  ///< Fields that its parameter must not have.
    tcap::ProblemType problem_type = tcap::ProblemType::general;
    u8 problem = 0;
    bool last = true;  ///< Of an ANSI invoke.
    text::Yaml faults;

    // Of an invoke
    bool has_own_id = false;  ///< Its `id` was written.
    bool is_counted = false;  ///< It takes the journey's next ID in place of `number`, as a loop would repeat that.
    bool id_varies = false;   ///< Even its sender has to keep the ID, to know the answer.
    std::optional<u8> id_register;  ///< When it is referred to: which of its sender's IDs a journey keeps for it.
    /// Its counterpart in another alternative, to which the later steps refer.
    const WrittenComponent* stands_for = nullptr;

    // Under `await`
    u8 item = 0;  ///< The components of a one_of share theirs.
    bool is_optional = false;
    std::optional<Expression> condition;  ///< It is sent only if this holds.
};

inline u8 InvokeId::written() const noexcept {
    return static_cast<u8>((invoke != nullptr ? invoke->number : 0) + offset);
}
inline std::optional<u8> InvokeId::register_for(Side side) const noexcept {
    return invoke != nullptr && (invoker != side || invoke->id_varies) ? invoke->id_register : std::nullopt;
}

struct WrittenMessage {
    static constexpr size_t max_awaited = 15;

    size_t index = 0;
    std::string name;
    text::Place place;
    Protocol protocol;
    Side sender = Side::opening;
    size_t from_role = 0;
    size_t to_role = 0;
    size_t leg = 0;
    const WrittenMessage* first_of_leg = nullptr;  ///< Itself, when it is the first.

    tcap::MessageType type = tcap::MessageType::begin;
    bool takes_either_type = false;  ///< An End will do for this Continue, or a Continue for this End.
    bool prearranged = false;
    std::optional<u8> abort_cause;
    std::optional<bool> permission;  ///< To release, in ANSI; when it is written.
    Octets abort_information;
    /// User information that is written by its fields, as the parameter of no component.
    std::optional<WrittenComponent> information;
    /// The dialogue portion when this is the first answer, and otherwise.
    tcap::DialogueParts first_dialogue;
    tcap::DialogueParts dialogue;
    bool is_first_answer = false;  ///< When the flow is played as written.
    Octets named_context;          ///< Of a Begin, even of one that has no dialogue portion to carry it.
    std::optional<Duration> timeout;
    text::Yaml to;  ///< What a Begin says of its addresses.
    text::Yaml from;
    bool second_address = false;
    u8 id_length = 0;  ///< 0 for the usual.
    text::Yaml faults;

    std::deque<WrittenComponent> components;
    /// The components are accepted in any order and packing, and these others in place of some.
    bool is_awaited = false;
    std::deque<WrittenComponent> substitutes;

    /// Its dialogue portion is compared field by field, and nothing may come before it: not even an empty Continue.
    bool is_exact = false;
    bool any_components = false;
    bool needs_component = false;
    bool any_abort = false;
    bool any_context = false;
    bool other_context = false;
    text::Yaml written;

    [[nodiscard]] bool opens() const noexcept {
        return type == tcap::MessageType::begin || type == tcap::MessageType::unidirectional;
    }
    [[nodiscard]] bool starts_leg() const noexcept { return opens() && first_of_leg == this; }
    [[nodiscard]] bool is_last() const noexcept {
        return type != tcap::MessageType::begin && type != tcap::MessageType::continue_;
    }
    [[nodiscard]] bool has_faults() const noexcept {
        return !faults.is_null() ||
               std::ranges::any_of(components, [](const WrittenComponent& one) { return !one.faults.is_null(); });
    }
    /// Visits the components, and then their substitutes.
    template <typename Message, typename Visit>
    static void each_component(Message& message, const Visit& visit) {
        for (auto& component : message.components) visit(component);
        for (auto& component : message.substitutes) visit(component);
    }
};

}  // namespace tcaptain::engine
