format: 1
name: registration
description: A VLR tells the HLR that it serves a mobile, and gets its profile (ANSI-41 RegistrationNotification).
dictionary: ansi41
include: ansi41
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  min: {from: "5550000000", to: "5550999999"}
  esn: {from: "25500000000", to: "25500999999"}
flow:
  - vlr -> hlr:
      query:
      to: {routed_imsi: $min}
      components:
        - invoke: RegistrationNotification
          example:
            ElectronicSerialNumber: $esn
            MobileIdentificationNumber: $min
            MSCID: "1-1"
            QualificationInformationCode: validationAndProfile
            SystemMyTypeCode: 0
            SystemAccessType: autonomousRegistration
  - one_of:
      - - use: result
          from: hlr
          to: vlr
          with:
            SystemMyTypeCode: {example: 0}
            AuthorizationPeriod: {example: "0600"}  # Indefinite
            OriginationIndicator: {example: international}
            TerminationRestrictionCode: {example: unrestricted}
      - - {use: result, from: hlr, to: vlr, with: {SystemMyTypeCode: {example: 0}, AuthorizationDenied: {example: 1}}}
        - outcome: denied
