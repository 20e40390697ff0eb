test('traffic', executable('traffic_test',
  'ansi_test.cpp', 'cluster_test.cpp', 'feed_test.cpp', 'report_test.cpp',
  'scenarios_test.cpp', 'traffic.cpp', 'wire_test.cpp',
  dependencies: [simulation, report], override_options: unoptimised),
  depends: tcaptain, timeout: 1800, is_parallel: false)
