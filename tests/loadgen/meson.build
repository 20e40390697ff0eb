loadgen_test = executable('loadgen_test', 'measurement_test.cpp', 'pacing_test.cpp', 'peers_test.cpp', 'rules_test.cpp',
  dependencies: simulation, override_options: unoptimised)
test('loadgen', loadgen_test, timeout: 600, suite: 'unit')
test('peers', loadgen_test, args: '--gtest_filter=DrawnPeers.*', env: {'TCAPTAIN_PEERS': '500'}, timeout: 1200)
