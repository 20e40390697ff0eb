fuzz_dependencies = [simulation, report, gateway]
fuzz_targets = static_library('fuzz_targets',
  'codec_targets.cpp', 'file_targets.cpp', 'fuzzer.cpp', 'node_targets.cpp', 'recordings.cpp', 'text_targets.cpp',
  dependencies: fuzz_dependencies, override_options: sanitized ? [] : unoptimised)
test('properties', executable('properties_test', 'properties_test.cpp',
  dependencies: fuzz_dependencies, link_with: fuzz_targets, override_options: unoptimised),
  depends: tcaptain, timeout: 1200, suite: 'unit')
if sanitized
  executable('fuzzer', dependencies: fuzz_dependencies, link_whole: fuzz_targets, link_args: '-fsanitize=fuzzer')
endif
