format: 1
variant: china
network_indicator: reserved
opc: 1-1-1
calling_gt: {digits: "447700900001", indicator: 4, translation_type: 17, numbering_plan: 7, nature: 3}
called_gt: $msisdn
calling_ssn: 12
called_ssn: 13
tid_range: 100-60000
tid_length: 2
tid_byte_order: little
sccp: {class: 0, return_on_error: false, message: xudt, hop_counter: 9, max_message_size: 100, reassembly_timeout: 1m}
sctp:
  {rto_initial: 50ms, rto_min: 50ms, rto_max: 1s, max_retransmits: 200, path_max_retransmits: 200, heartbeat: 1m,
   sack_delay: 10ms, cookie_life: 2m, reconnect: 20ms, streams: 5, bundling: false, max_burst: 4, send_buffer: 65536,
   receive_window: 30000}
m3ua:
  {role: asp, traffic_mode: override, network_appearance: 7, asp_id: 8, register: false, audit: true, heartbeat: 1m,
   retry: 1m, congestion_hold: 2s}
links:
  - name: only
    device: memif:site
    local: 127.0.0.1:2906
    remote: 127.0.0.2:2907
    vlan: 7
    mtu: 1200
    dpc: 1-1-2
    routing_context: [101, 102]
