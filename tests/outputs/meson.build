test('outputs', executable('outputs_test', 'hdr_log_test.cpp', 'http_test.cpp', 'live_view_test.cpp', 'page_test.cpp',
  'run_test.cpp', '../../cli/start_time.cpp',
  dependencies: [test_support, report], override_options: ['optimization=0']),
  depends: tcaptain, is_parallel: false, timeout: 1200)
