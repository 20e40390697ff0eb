test('traffic', executable('traffic_test',
  'cluster_test.cpp', 'feed_test.cpp', 'report_test.cpp', 'scenarios_test.cpp', 'traffic.cpp', 'wire_test.cpp',
  dependencies: [test_support, report], override_options: unoptimised),
  depends: tcaptain, timeout: 1800, is_parallel: false)
