codec_dependencies = [fmt, dependency('yaml-cpp')]
codec = declare_dependency(
  include_directories: root,
  dependencies: codec_dependencies,
  link_with: static_library('codec',
    'ber/reader.cpp', 'ber/shape.cpp', 'ber/template.cpp', 'ber/tree.cpp',
    'dictionary/describe.cpp', 'dictionary/dictionary.cpp', 'dictionary/fixed.cpp', 'dictionary/alphabet.cpp',
    'dictionary/leaf.cpp', 'dictionary/number.cpp', 'dictionary/validate.cpp', 'dictionary/value.cpp',
    'dictionary/form_key.cpp', 'dictionary/forms.cpp', 'dictionary/layout.cpp', 'dictionary/outline.cpp',
    'dictionary/sms.cpp',
    'dictionary/sms_value.cpp', 'dictionary/time_stamp.cpp', 'dictionary/tpdu.cpp', 'dictionary/user_information.cpp',
    'dictionary/built_in_types.cpp', 'dictionary/expression.cpp', 'dictionary/fit.cpp', 'dictionary/layers.cpp',
    'dictionary/type_changes.cpp', 'dictionary/type_reader.cpp', 'text/plain_yaml.cpp',
    'm3ua/message.cpp', 'sccp/address.cpp', 'sccp/message.cpp',
    'tcap/ansi.cpp', 'tcap/decoder.cpp', 'tcap/dialect.cpp', 'tcap/itu.cpp', 'tcap/message.cpp',
    'tcap/rewrite.cpp', 'tcap/write.cpp',
    'text/document.cpp', 'text/file.cpp', 'text/output.cpp', 'text/values.cpp', 'text/yaml.cpp',
    'digits.cpp', 'simd.cpp',
    include_directories: root, dependencies: codec_dependencies))
subdir('asn1')
