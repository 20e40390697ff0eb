// What a simulated node is to its host: a TC-user that is handed operations whose form has been checked.
#pragma once

#include "conformance/win/tables.hpp"
#include "dataplane/tcap/dialogues.hpp"

namespace tcaptain::win {

using tcap::Handle;
constexpr Handle no_dialogue = 0xFFFFFFFF;

// Values that several entities send.
constexpr u8 unsuccessful = 1;            // FeatureResult
constexpr u8 validation_and_profile = 3;  // QualificationInformationCode

class Host;
class Entity;

/// A node's side of one transaction.
struct Leg {
    enum class State : u8 {
        idle,      ///< The peer has opened it, and nothing is under way.
        asking,    ///< The node has opened it.
        relaying,  ///< The HLR has passed the question on.
        // The resource of a call, as the switch, the SCP or the IP sees it:
        seizing,
        connecting,
        connected,
        playing,
        collecting,
        collecting_in_script,
        released,
        disconnecting,
        out_of_order,
    };

    Entity* entity;  ///< Null once it is over.
    const Subscriber* subscriber;
    const Service* service;
    Number called;
    Time guard;
    Time alarm;
    Handle partner;  ///< Another transaction of the same call.
    u32 call_number;
    State state;
    Op owed;  ///< The peer's operation that awaits its result.
    u8 owed_id;
    u8 last_id;  ///< Of the node's own invokes.
};

struct Invoke {
    Op op;
    u8 id;
    Parameters parameters;
    Handle dialogue;  ///< Only an event comes with none.
    const sccp::Unitdata& origin;
};

/// To an operation of the node. A Reject, and a result that had to be rejected, count as SystemFailure.
struct Answer {
    Op op;
    std::optional<Error> error;
    Parameters parameters;
    Handle dialogue;
    const sccp::Unitdata& origin;
};

struct Refusal {
    Error error;
    ber::Tag faulty = 0;
};
using MaybeRefusal = std::optional<Refusal>;

/// The logic of one simulated node, which WIN calls a network entity.
class Entity {
public:
    explicit Entity(Host& host);
    virtual ~Entity() = default;

    [[nodiscard]] virtual bool supports(Op op) const noexcept = 0;
    /// The host sends the error, in a Response when the transaction is still idle.
    virtual MaybeRefusal on_invoke(const Invoke& invoke) noexcept = 0;
    /// That error has been sent, for the node's reason or the host's, and the transaction goes on.
    virtual void on_refused(const Invoke& /*invoke*/) noexcept {}
    virtual void on_answer(const Answer& answer) noexcept = 0;
    virtual void on_alarm(Handle /*dialogue*/) noexcept {}
    /// Its partner has ended, or has let go of it.
    virtual void on_alone(Handle /*dialogue*/) noexcept {}

    enum class Reached : u8 { elsewhere, answered, vacant };
    /// A switch of the same host sets up a call to this number. To answer it is to become that leg's partner.
    virtual Reached on_call(Number /*number*/, Handle /*caller*/) noexcept { return Reached::elsewhere; }

protected:
    /// Finds the subscriber by the MIN or IMSI, and holds an ESN against it.
    MaybeRefusal identify(Parameters parameters, const Subscriber*& subscriber) const noexcept;

    Host& host_;
    const Tables& tables_;
    const Vocabulary& words_ = Vocabulary::get();
};

std::unique_ptr<Entity> make_switch(Host& host);
std::unique_ptr<Entity> make_scp(Host& host);
std::unique_ptr<Entity> make_peripheral(Host& host);
std::unique_ptr<Entity> make_hlr(Host& host);

}  // namespace tcaptain::win
