#include "engine/play/waiting_room.hpp"

namespace tcaptain::engine {
namespace {

// A line that was never used is all zeros.
void join_line(Waiter::Link& line, Waiter::Link& link) noexcept {
    if (line.next == nullptr) line = {&line, &line};
    link = {&line, line.previous};
    line.previous->next = &link;
    line.previous = &link;
}

void leave_line(Waiter::Link& link) noexcept {
    if (link.next == nullptr) return;
    link.previous->next = link.next;
    link.next->previous = link.previous;
    link = {};
}

}  // namespace

WaitingRoom::WaitingRoom(std::span<Program> programs, size_t slots)
    : key_lines_(std::bit_ceil(std::max<size_t>(slots / 4, 64))), by_key_(key_lines_, Residence::on_use) {
    for (size_t program = 0; program < programs.size(); ++program) {
        std::vector<Instruction>& instructions = programs[program].instructions;
        for (size_t index = 0; index < instructions.size(); ++index) {
            if (!instructions[index].listens) continue;
            if (listeners_.size() > std::numeric_limits<Index>::max())
                throw InputError("the run has too many steps that wait for a Begin");
            instructions[index].operand = static_cast<Index>(listeners_.size());
            listeners_.push_back({program, static_cast<Index>(index)});
        }
    }
}

void WaitingRoom::enter(Waiter& waiter, tcap::Handle journey, size_t listener, u8 sls,
                        std::optional<u64> key) noexcept {
    waiter = {.ticket = ++tickets_, .key = key.value_or(0), .journey = journey, .listener = static_cast<u32>(listener)};
    join_line(listeners_[listener].by_sls[sls], waiter.by_sls);
    if (key) join_line(line_of(listener, *key), waiter.by_key);
    ++listeners_[listener].waiting;
    ++waiting_;
}

void WaitingRoom::leave(Waiter& waiter) noexcept {
    if (waiter.ticket == 0) return;
    waiter.ticket = 0;
    leave_line(waiter.by_sls);
    leave_line(waiter.by_key);
    --listeners_[waiter.listener].waiting;
    --waiting_;
}

}  // namespace tcaptain::engine
