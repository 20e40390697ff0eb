test('report', executable('report_test',
  'compare_test.cpp', 'hand_in_test.cpp', 'hdr_log_test.cpp', 'http_test.cpp', 'live_view_test.cpp', 'page_test.cpp',
  'report_test.cpp',
  dependencies: [simulation, report], override_options: unoptimised),
  depends: tcaptain, timeout: 1200)
