// The options that say what traffic to play, and how fast.
#pragma once

#include "cli/command.hpp"
#include "loadgen/requirement.hpp"
#include "loadgen/side.hpp"

namespace tcaptain::cli {

constexpr size_t usual_open_cases = 50'000;  ///< Each takes a slot for every transaction too.

/// For every command that plays scenarios.
Options variable_options();
/// Gives the scenarios what those options say. Throws InputError.
void apply_variables(const Arguments& arguments, const loadgen::Mix& mix);

Options play_options();
/// For those that open dialogues.
Options opening_options();
/// For those that follow a plan.
Options pace_options();
Option profile_option();
Option stop_early_option();

// These throw InputError.
loadgen::Mix mix_from(const Arguments& arguments, engine::Side side = engine::Side::opening);
engine::Profile profile_from(const Arguments& arguments);
loadgen::SideSettings settings_from(const Arguments& arguments, Duration usual_timeout);
loadgen::Plan plan_from(const Arguments& arguments, double usual_rate, Duration usual_duration);
std::vector<loadgen::Requirement> requirements_from(const Arguments& arguments);
/// Only about what can occur in the mix. The answering side has none unless some are given.
std::vector<loadgen::Requirement> requirements_from(const Arguments& arguments, const loadgen::Mix& mix,
                                                    engine::Side side = engine::Side::opening);
bool is_poisson(const Arguments& arguments);
bool is_unpaced(const Arguments& arguments);

/// "NAME", or "NAME:WEIGHT" when no file is called that.
std::pair<std::string, double> split_weight(const text::Yaml& argument);
double parse_weight(std::string_view text);
double parse_rate(std::string_view text);
/// Above 0.
Duration parse_length(std::string_view text);

}  // namespace tcaptain::cli
