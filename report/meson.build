report_dependencies = [conformance, capture, control, json, zlib]
report = declare_dependency(
  dependencies: report_dependencies,
  link_with: static_library('report',
    'board.cpp', 'cases.cpp', 'findings.cpp', 'hdr.cpp', 'hdr_log.cpp', 'html/cases.cpp', 'html/chart.cpp',
    'html/curves.cpp', 'html/page.cpp', 'html/parts.cpp', 'http_api.cpp', 'junit.cpp', 'live_view.cpp', 'markup.cpp',
    'merge.cpp', 'phrases.cpp', 'progress.cpp', 'result.cpp', 'saved_result.cpp', 'summary.cpp', 'terminal.cpp',
    'checks.cpp', 'evidence.cpp',
    'compare/compare.cpp', 'compare/likeness.cpp', 'compare/noise.cpp', 'compare/wording.cpp', 'csv.cpp',
    'html/comparison.cpp', 'html/scenarios.cpp',
    dependencies: report_dependencies, override_options: off_packet_path))
