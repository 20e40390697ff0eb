subdir('decode')

# What plays scenarios knows no DPDK and no output format, so that simulations and sanitizers can run it alone.
player_sources = files(
  'play/addresses.cpp', 'play/answerer.cpp', 'play/emulation.cpp', 'play/opener.cpp', 'play/player.cpp',
  'play/likeness.cpp', 'play/schedule.cpp', 'play/tester.cpp',
  'conform/conform.cpp', 'conform/suite.cpp',
  'q755/commands.cpp', 'q755/pdu.cpp', 'q755/responder.cpp',
  'scenario/component.cpp', 'scenario/parts.cpp', 'scenario/profile.cpp', 'scenario/faults.cpp', 'scenario/test_case.cpp',
  'run/built_in_peer.cpp', 'run/capacity.cpp', 'run/load.cpp', 'run/peer_ids.cpp', 'run/recorder.cpp', 'run/requirement.cpp', 'run/side.cpp',
  'run/soak.cpp',
  'scenario/delay.cpp', 'scenario/expectation.cpp', 'scenario/feed.cpp', 'scenario/flow.cpp', 'scenario/message.cpp',
  'scenario/program.cpp', 'scenario/scenario.cpp', 'scenario/source.cpp',
  'win/hlr.cpp', 'win/host.cpp', 'win/node.cpp', 'win/parameters.cpp', 'win/peripheral.cpp', 'win/records.cpp',
  'win/scp.cpp', 'win/switch.cpp', 'win/tables.cpp', 'win/vocabulary.cpp',
  'stats/failure.cpp', 'stats/histogram.cpp', 'stats/tally.cpp')
loadgen = declare_dependency(
  dependencies: [dataplane, scenarios, tbb],
  link_with: static_library('loadgen', player_sources, dependencies: [dataplane, scenarios, tbb]))

report_dependencies = [loadgen, http, inspect, json, zlib]
report = declare_dependency(
  dependencies: report_dependencies,
  link_with: static_library('report',
    'report/findings.cpp', 'report/junit.cpp', 'report/markup.cpp', 'report/phrases.cpp',
    'report/html.cpp', 'report/html_cases.cpp', 'report/html_chart.cpp', 'report/html_curves.cpp',
    'report/html_parts.cpp',
    'report/merge.cpp', 'report/saved_result.cpp',
    'report/board.cpp', 'report/hdr_log.cpp', 'report/http_api.cpp', 'report/live_view.cpp', 'report/terminal.cpp',
    'report/cases.cpp', 'report/progress.cpp',
    'report/result.cpp',
    'report/summary.cpp',
    'stats/hdr.cpp',
    dependencies: report_dependencies))
