#include "cli/stimulus.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <map>

#include "codec/text/values.hpp"

namespace tcaptain::cli {
namespace {

using conformance::Stimulus;

// An event is "NAME at=ROLE PARAMETER=VALUE ...". Empty for any other commands.
std::string describe_event(const std::string& commands) {
    static const std::map<std::string, std::string> phrases{
        {"dial", "dial <Digits> from the mobile with the MIN <MobileIdentificationNumber>"},
        {"incomingCall", "call the mobile <MobileDirectoryNumber>"},
        {"busy", "call the mobile <MobileDirectoryNumber> while it is busy"},
        {"noAnswer", "let the mobile <MobileDirectoryNumber> ring unanswered, calling it unless it is ringing"},
        {"powerOn", "switch on the mobile with the MIN <MobileIdentificationNumber>"},
        {"profileNeeded", "have the profile of the MIN <MobileIdentificationNumber> fetched from the HLR"},
        {"hangUp", "hang up"},
        {"keys", "key in <Digits>"},
        {"resourceFailure", "put the seized resource out of order, so that it does not answer the call"},
        {"modifyData",
         "have the other SCP set item <DataID> of service <ServiceID> to <DataValue> for the key <DatabaseKey>, with "
         "AllOrNone <AllOrNone>"},
        {"searchData", "ask the other SCP for item <DataID> of service <ServiceID> for the key <DatabaseKey>"}};
    const auto words = text::split(commands, ' ');
    if (words.size() < 2 || !words[1].starts_with("at=")) return {};
    const auto phrase = phrases.find(words[0]);
    std::string text = phrase != phrases.end() ? phrase->second : "cause the event " + words[0];
    for (const std::string& word : std::span(words).subspan(2)) {
        const std::string name = "<" + word.substr(0, word.find('=')) + ">";
        const size_t place = text.find(name);
        place != std::string::npos ? text.replace(place, name.size(), word.substr(word.find('=') + 1))
                                   : text += " " + word;
    }
    return fmt::format("at the {}, {}", words[1].substr(3), text);
}

std::string instruction(const std::string& commands) {
    if (std::string event = describe_event(commands); !event.empty()) return event;
    static const std::map<std::string, std::string> phrases{
        {"v1988uniReq", "send a Unidirectional with no dialogue portion"},
        {"v1993uniReq", "send a Unidirectional with a dialogue portion"},
        {"v1988beginReq", "send a Begin with no dialogue portion"},
        {"v1993beginReq", "send a Begin with a dialogue request"},
        {"continueReq", "send a Continue"},
        {"basicEndReq", "send an End"},
        {"localEndReq", "end the dialogue without a message"},
        {"uAbortReq", "abort the dialogue as its user"},
        {"class1invokeReq", "invoke an operation of class 1"},
        {"class2invokeReq", "invoke an operation of class 2"},
        {"class3invokeReq", "invoke an operation of class 3"},
        {"class4invokeReq", "invoke an operation of class 4"},
        {"linkedInvokeReq", "invoke an operation linked to the tester's"},
        {"resultNlReq", "answer the tester's operation with a partial result"},
        {"resultLReq", "answer the tester's operation with its result"},
        {"uErrorReq", "answer the tester's operation with an error"},
        {"uCancelReq", "cancel its own operation"},
        {"uRejectReq", "reject the tester's operation for lack of resources"}};
    std::string text;
    for (const std::string& command : text::split(commands, ' ')) {
        const auto phrase = phrases.find(command);
        text += (text.empty()              ? ""
                 : phrase != phrases.end() ? ", then "
                                           : " ") +
                (phrase != phrases.end() ? phrase->second : command);
    }
    return text;
}

std::vector<char*> pointers_to(std::vector<std::string>& strings) {
    std::vector<char*> pointers;
    pointers.reserve(strings.size() + 1);
    for (std::string& one : strings) pointers.push_back(one.data());
    pointers.push_back(nullptr);
    return pointers;
}

class CommandStimulus final : public Stimulus {
public:
    CommandStimulus(std::string command, Duration patience) : command_(std::move(command)), patience_(patience) {}
    ~CommandStimulus() override { stop(); }

    // In a process group of its own, so that what it starts can be stopped with it. Its output goes to standard
    // error, since standard output may be the result.
    void start(const std::string& case_id, const std::string& commands) override {
        std::vector<std::string> arguments{"sh", "-c", command_};
        std::vector<std::string> environment{"TCAPTAIN_CASE=" + case_id, "TCAPTAIN_COMMANDS=" + commands,
                                             "TCAPTAIN_INSTRUCTION=" + instruction(commands)};
        for (char** entry = environ; *entry != nullptr; ++entry) environment.emplace_back(*entry);
        posix_spawn_file_actions_t files;
        posix_spawnattr_t attributes;
        sigset_t every_signal;
        sigfillset(&every_signal);
        posix_spawn_file_actions_init(&files);
        posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        posix_spawn_file_actions_adddup2(&files, STDERR_FILENO, STDOUT_FILENO);
        posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
        posix_spawnattr_init(&attributes);
        posix_spawnattr_setsigdefault(&attributes, &every_signal);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
        error_ = posix_spawn(&child_, "/bin/sh", &files, &attributes, pointers_to(arguments).data(),
                             pointers_to(environment).data());
        posix_spawnattr_destroy(&attributes);
        posix_spawn_file_actions_destroy(&files);
        if (error_ != 0) child_ = 0;
        deadline_ = std::chrono::steady_clock::now() + patience_;
    }

    State poll(std::string& reason) override {
        int status = 0;
        if (child_ == 0) {
            reason = fmt::format("the stimulus command could not be started: {}", std::strerror(error_));
        } else if (waitpid(child_, &status, WNOHANG) != 0) {
            child_ = 0;
            if (status == 0) return State::done;
            reason = WIFEXITED(status) ? fmt::format("the stimulus command gave status {}", WEXITSTATUS(status))
                                       : "the stimulus command was killed";
        } else if (std::chrono::steady_clock::now() < deadline_) {
            return State::running;
        } else {
            stop();
            reason = fmt::format("the stimulus command took more than {}", text::format_duration(patience_));
        }
        return State::failed;
    }

    void cancel() override { stop(); }

private:
    void stop() noexcept {
        if (child_ == 0) return;
        kill(-child_, SIGKILL);
        waitpid(std::exchange(child_, 0), nullptr, 0);
    }

    std::string command_;
    Duration patience_;
    pid_t child_ = 0;
    int error_ = 0;
    Time deadline_;
};

class OperatorStimulus final : public Stimulus {
public:
    void start(const std::string& case_id, const std::string& commands) override {
        typed_.clear();
        const bool is_event = !describe_event(commands).empty();
        std::fputs(text::printable(fmt::format("{}: {}{}. Then press Enter, or type n if it cannot{}: ", case_id,
                                               is_event ? "" : "make the node ", instruction(commands),
                                               is_event ? " be done" : ""))
                       .c_str(),
                   stderr);
    }

    State poll(std::string& reason) override {
        char typed = 0;
        for (pollfd input{STDIN_FILENO, POLLIN, 0}; typed != '\n'; typed_ += typed) {
            if (::poll(&input, 1, 0) <= 0) return State::running;
            if (read(STDIN_FILENO, &typed, 1) == 1) continue;
            std::fputs("\n", stderr);
            reason = "there is no operator: standard input has ended";
            return State::failed;
        }
        if (!text::lower(text::trim(typed_)).starts_with('n')) return State::done;
        reason = "the operator could not make the node act";
        return State::failed;
    }

    void cancel() override { std::fputs("\n", stderr); }

private:
    std::string typed_;
};

}  // namespace

std::unique_ptr<Stimulus> command_stimulus(std::string command, Duration patience) {
    return std::make_unique<CommandStimulus>(std::move(command), patience);
}

std::unique_ptr<Stimulus> operator_stimulus() { return std::make_unique<OperatorStimulus>(); }

}  // namespace tcaptain::cli
