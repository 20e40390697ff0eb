conformance_sources = files(
  'conform.cpp', 'nodes.cpp', 'q755/commands.cpp', 'q755/pdu.cpp', 'q755/responder.cpp', 'suite.cpp', 'win/hlr.cpp',
  'win/host.cpp', 'win/entity.cpp', 'win/parameters.cpp', 'win/peripheral.cpp', 'win/records.cpp', 'win/scp.cpp',
  'win/switch.cpp', 'win/tables.cpp', 'win/vocabulary.cpp')
conformance = declare_dependency(
  dependencies: loadgen,
  link_with: static_library('conformance', conformance_sources, dependencies: loadgen))
