#include "report/saved_result.hpp"

#include <fmt/core.h>

#include "codec/text/file.hpp"
#include "codec/text/values.hpp"
#include "report/hdr.hpp"

namespace tcaptain::report {
namespace {

constexpr size_t max_file_size = size_t{256} << 20;
constexpr int max_depth = 32;

// A shape is the name of another or of a kind of value, a list of one shape, or a map of them. After a name, ? allows
// null; after a key, it allows the key to be absent. The key * stands for every key, and + adds another shape's keys.
constexpr std::string_view shapes_text = R"({
  "outcomes": {"offered": "count", "unsent": "count", "started": "count", "completed": "count", "failed": "count",
               "timed_out": "count"},
  "percentiles": {"p50": "number?", "p90": "number?", "p99": "number?", "p99_9": "number?", "p99_99": "number?",
                  "max": "number?", "min": "number?", "mean": "number?", "count": "count"},
  "latency": {"+": "percentiles", "histogram": "text"},
  "part": {"index": "count", "of": "count"},
  "judged": {"offered_for_s": "seconds", "completed_per_second": "number", "generator_limited": "flag",
             "limited_by": "text?", "requirements": ["verdict"]},
  "verdict": {"requirement": "text", "actual": "text", "met": "flag", "excused?": "count"},
  "run": {
    "passed": "flag", "finished": "flag", "stopped": "flag", "version": "text", "command_line": ["text"],
    "started_at": "text", "started_at_unix": "seconds", "elapsed_s": "seconds", "seed": "count", "part": "part",
    "built_in_peer": "flag", "links": [{"name": "text", "ends": "text", "state": "text", "detail": "text"}],
    "title?": "text?", "tags?": {"*": "text"}, "options?": {"*": "text"},
    "counters": {"*": "count"}, "warnings?": ["text"], "inconclusive?": "text?"},
  "by_ending": {"completed_latency_us?": "latency", "failed_latency_us?": "latency"},
  "interval": {"+": "outcomes", "end_s": "seconds", "length_s": "seconds", "open": "count", "p50_us": "number?",
               "p90_us": "number?", "p99_us": "number?", "max_us": "number?"},
  "step": {"step": "count", "name": "text", "latency_us": "latency",
           "intervals?": [{"end_s": "seconds", "length_s": "seconds", "count": "count", "p50_us": "number?",
                           "p90_us": "number?", "p99_us": "number?"}]},
  "tallied": {"transactions?": "count", "outcomes?": {"*": "count"}, "tolerated?": {"*": "count"},
              "+": "by_ending", "completed_per_second?": "number", "errors?": {"*": "count"}},
  "serve": {
    "errors?": {"*": "count"}, "doubts?": ["text"], "stopped_by?": "text", "served_per_second?": "number",
    "valid?": "flag", "requirements?": ["verdict"],
    "transactions?": "count", "outcomes?": {"*": "count"}, "tolerated?": {"*": "count"},
    "+": ["run", "by_ending"], "dialogues": "outcomes", "latency_us": "latency", "queue_us": "latency",
    "failures": {"*": "count"},
    "failure_samples": [{"cause": "text", "count": "count", "scenario?": "text", "step?": "text", "hex?": "text",
                         "decoded?": "text"}],
    "scenarios": [{"+": "tallied", "name": "text", "dialogues": "outcomes", "latency_us": "latency",
                   "steps": ["step"], "failed_at?": {"*": "count"}, "timeline?": ["interval"]}],
    "timeline": ["interval"],
    "merged_from?": [{"file": "text", "part": "part", "finished": "flag", "seed": "count",
                      "started_at_unix": "seconds", "elapsed_s": "seconds", "offered_for_s": "seconds",
                      "rate_over_s": "seconds"}]},
  "case": {
    "id": "text", "verdict": "text", "reason": "text", "title": "text", "duration_s": "seconds",
    "not_observed": ["text"], "reading": "text?", "step": "text?", "expected": "text?", "received": "text?",
    "failed_at": "count?", "roles": [{"name": "text", "tester": "flag"}],
    "messages": [{"time_ms": "number", "from": "text", "from_role": "text", "to_role": "text", "outline": "text",
                  "hex": "text", "decoded": "text"}]},
  "conform": {
    "+": "run", "suite": "text", "cases": ["case"],
    "verdicts": {"pass": "count", "fail": "count", "inconclusive": "count", "skipped": "count"}},
  "load": {"+": ["serve", "judged"]},
  "capacity": {
    "+": "serve", "capacity_per_second": "number", "confirmed": "flag", "limit": "text", "generator_limited": "flag",
    "best_trial": "count?", "first_failing_trial": "count?", "probes?": "outcomes",
    "trials": [{"+": "judged", "rate": "number", "passed": "flag", "confirms": "flag", "dialogues": "outcomes",
                "set_aside?": "text?", "stall_s?": "seconds?",
                "latency_us": "percentiles", "queue_us": "percentiles", "failures": {"*": "count"}}]},
  "soak": {
    "+": "serve", "mode": "text", "leaked": "count", "leak_measured": "flag", "duplicate_ids": "count?",
    "recovered": "flag", "own_id_wraps": "count", "ceiling?": "count?",
    "cycles": [{"ceiling": "count", "limit": "text", "shown_by": "text?", "fill_s": "seconds",
                "dropped_by_peer": "count", "duplicate_ids": "count", "leaked": "count?", "recovery_s": "seconds?",
                "cleanup_s": "seconds?", "inconclusive?": "text?", "stalls?": "count",
                "slowed_to_per_second?": "number?"}],
    "peer_ids": {"revealed": "flag", "seen": "count", "missed": "count", "lowest": "text?", "highest": "text?",
                 "wraps": "count", "shortest_reuse_s": "seconds?", "first_duplicate": "text?"}}})";

const Json& shapes() {
    static const Json parsed = Json::parse(shapes_text);
    return parsed;
}

[[noreturn]] void damaged(const std::string& path, std::string_view cause) {
    throw InputError(fmt::format("the result is damaged: {:.200} {}", text::printable(path), cause));
}

bool take_question_mark(std::string& name) {
    const bool marked = name.ends_with('?');
    if (marked) name.pop_back();
    return marked;
}

void check_kind(const Json& value, const std::string& kind, const std::string& path) {
    const auto is_up_to = [&](double highest) {
        return value.is_number() && value.get<double>() >= 0 && value.get<double>() <= highest;
    };
    if (kind == "text" && !value.is_string()) damaged(path, "is not text");
    if (kind == "flag" && !value.is_boolean()) damaged(path, "is not true or false");
    if (kind == "count" && !(value.is_number_unsigned() && is_up_to(0x1p53))) damaged(path, "is not a count");
    // The limits keep times within 64 bits of nanoseconds.
    if (kind == "number" && !is_up_to(1e15)) damaged(path, "is not a number from 0 to 1e15");
    if (kind == "seconds" && !is_up_to(9e9)) damaged(path, "is not a time in seconds");
}

// What must hold between the keys of a shape.
void check_sense(const Json& value, const std::string& shape, const std::string& path) {
    const auto count = [&](const char* key) { return value.at(key).get<u64>(); };
    if (shape == "outcomes" && count("offered") != count("unsent") + count("started"))
        damaged(path, "has an offered that is not unsent + started");
    if (shape == "part" && (count("index") == 0 || count("index") > count("of"))) damaged(path, "is no part of a run");
    if (shape == "capacity") {
        for (const char* key : {"best_trial", "first_failing_trial"}) {
            if (!value.at(key).is_null() && count(key) >= value.at("trials").size()) damaged(key, "is not a trial");
        }
    }
    constexpr size_t max_roles = 256;  // The page draws each of them beside each message.
    if (shape == "case" && value.at("roles").size() > max_roles) damaged(path, "has too many roles");
    if (shape != "latency") return;
    try {
        if (histogram_of(value).count() == count("count")) return;
    } catch (const InputError&) {
        damaged(path, "has a histogram that cannot be read, or does not fit its min and max");
    }
    damaged(path, "has a count that is not its histogram's");
}

void check(const Json& value, const Json& shape, const std::string& path);

void check_map(const Json& value, const Json& shape, const std::string& path) {
    const auto below = [&](const std::string& key) { return path.empty() ? key : path + "." + key; };
    if (!value.is_object()) damaged(path, "is not an object");
    for (const auto& [written_key, inner] : shape.items()) {
        std::string key = written_key;
        const bool optional = take_question_mark(key);
        if (key == "+") {
            for (const Json& base : inner) check(value, base, path);
        } else if (key == "*") {
            for (const auto& [name, entry] : value.items()) check(entry, inner, below(name));
        } else if (value.contains(key)) {
            check(value.at(key), inner, below(key));
        } else if (!optional) {
            damaged(below(key), "is missing");
        }
    }
}

void check(const Json& value, const Json& shape, const std::string& path) {
    if (shape.is_object()) return check_map(value, shape, path);
    if (shape.is_array()) {
        if (!value.is_array()) damaged(path, "is not a list");
        for (size_t i = 0; i < value.size(); ++i) check(value[i], shape[0], fmt::format("{}[{}]", path, i));
        return;
    }
    auto name = shape.get<std::string>();
    if (take_question_mark(name) && value.is_null()) return;
    if (!shapes().contains(name)) return check_kind(value, name, path);
    check(value, shapes().at(name), path);
    check_sense(value, name, path);
}

// Copying and writing JSON recurse, though parsing does not.
bool is_too_deep(std::string_view json) noexcept {
    int depth = 0;
    bool in_string = false;
    for (size_t at = 0; at < json.size() && depth <= max_depth; ++at) {
        const char character = json[at];
        if (character == '\\') ++at;
        if (character == '"') in_string = !in_string;
        if (!in_string) depth += int{character == '[' || character == '{'} - int{character == ']' || character == '}'};
    }
    return depth > max_depth;
}

Json parse_result(const std::string& content) {
    constexpr const char* foreign = "this is not a result that tcaptain wrote with --json";
    if (!text::trim(content).starts_with('{')) throw InputError(foreign);
    if (is_too_deep(content)) throw InputError(fmt::format("{}: it nests more than {} deep", foreign, max_depth));
    Json json;
    try {
        json = Json::parse(content);
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw InputError(fmt::format("the JSON is damaged or cut short: {:.200}",
                                     text::printable(cause.substr(cause.find(' ') + 1))));
    }
    if (!json.contains("format") || !json.contains("command")) throw InputError(foreign);
    check(json, {{"format", "count"}, {"command", "text"}, {"passed", "flag"}}, "");
    if (json.at("format") == 0) throw InputError(foreign);
    if (json.at("format") != 1) {
        throw InputError(fmt::format("this result has format {}, and this release reads format 1; use a newer tcaptain",
                                     json.at("format").dump()));
    }
    const Json& command = json.at("command");
    for (const char* known : {"load", "serve", "capacity", "soak", "conform"}) {
        if (command == known) check(json, command, "");
    }
    if (command == "soak" && json.at("mode") == "steady") check(json, "judged", "");
    return json;
}

}  // namespace

engine::Histogram histogram_of(const Json& latency) {
    const auto time = [&](const char* key) {
        const Json& microseconds = latency.at(key);
        return microseconds.is_null() ? Duration(-1) : Duration(std::llround(microseconds.get<double>() * 1e3));
    };
    return decode_hdr(latency.at("histogram").get_ref<const std::string&>(), time("min"), time("max"));
}

SavedResult read_result(const std::string& path) {
    const std::string content = text::read_text_file(path, max_file_size);
    return {path, text::Place{std::make_shared<const std::string>(path)}.blame([&] { return parse_result(content); })};
}

}  // namespace tcaptain::report
