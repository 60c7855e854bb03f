openapi: 3.1.0
info:
  title: Korraldaja API
  version: '1'
  description: 'Send a token as `Authorization: Bearer …`. It belongs to one station
    and one role; a carrier''s token sees only that carrier''s wagons, deliveries
    and orders. Errors are RFC 9457 problem documents. Sentences follow `Accept-Language`;
    codes never change.'
paths:
  /api/v1/stations/{station}/:
    get:
      operationId: read_station
      description: The station, and who the token is.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - station
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationDetail'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/alarms/:
    get:
      operationId: list_alarms
      description: The top of the board. An alarm follows from the state, and is gone
        when its cause is.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - alarms
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmList'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/:
    get:
      operationId: list_commands
      description: The commands that this token can give at this station.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfferedCommands'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/accept_bounce/:
    post:
      operationId: command_accept_bounce
      description: 'Marks the returned copy as failed. Roles: dispatcher, manager.'
      summary: Record the notice as not delivered
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                message:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Message.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - message
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/accept_handover/:
    post:
      operationId: command_accept_handover
      description: 'Roles: dispatcher, manager.'
      summary: Confirm and take the shift
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                seen:
                  exclusiveMaximum: 9007199254740992
                  minimum: 0
                  type: integer
                  description: The last entry that the sheet showed.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - seen
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/accept_mailed_list/:
    post:
      operationId: command_accept_mailed_list
      description: 'Announces a message''s draft. `wagons` stands in for the draft''s,
        where that needed mending. Roles: dispatcher, manager.'
      summary: Accept the list as a delivery
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  anyOf:
                  - items:
                      anyOf:
                      - additionalProperties: false
                        description: Only the number is needed. Axles and length that
                          are left out are assumed, and marked so.
                        properties:
                          number:
                            maxLength: 200
                            type: string
                          axles:
                            anyOf:
                            - type: integer
                            - type: 'null'
                            default: null
                          length_m:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          loaded:
                            anyOf:
                            - type: boolean
                            - type: 'null'
                            default: null
                          tare_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          load_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          danger_class:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          un_number:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          cargo:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          marks:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                          destination:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          assumed:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                        required:
                        - number
                        type: object
                      - type: string
                    type: array
                  - type: string
                  default: ''
                  description: Wagons, from the locomotive. Numbers, or rows pasted
                    from a spreadsheet with their header.
                expected_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: Expected at. Such as 14:30, or 20.12.2026 14:30.
                reference:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Carrier's reference.
                locomotive:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Locomotive, if known.
                note:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Note.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                carrier:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Carrier.
                message:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Message.
                attachment:
                  maximum: 1000
                  minimum: 0
                  type: integer
                  description: Attachment.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - message
              - attachment
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/accept_reply/:
    post:
      operationId: command_accept_reply
      description: 'The dispatcher has read the reply, and takes it as the notice''s
        acknowledgement. Roles: dispatcher, manager.'
      summary: Accept the reply as an acknowledgement
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                message:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Message.
                name:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Who acknowledges it.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - message
              - name
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/acknowledge_notice/:
    post:
      operationId: command_acknowledge_notice
      description: 'Roles: dispatcher, manager.'
      summary: Record a telephone acknowledgement
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                notice:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Notice.
                name:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Who took it.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - notice
              - name
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/activate_rulebook/:
    post:
      operationId: command_activate_rulebook
      description: '`source` is the rulebook''s YAML, and `replaces` the number of
        the edition that it was compared with. Roles: manager.'
      summary: Put a new rulebook edition in force
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                source:
                  type: string
                replaces:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                note:
                  default: ''
                  maxLength: 200
                  type: string
                addresses:
                  additionalProperties:
                    maxLength: 200
                    type: string
                  default: {}
                  type: object
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - source
              - replaces
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/add_shoes/:
    post:
      operationId: command_add_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Add new shoes
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. A written-off shoe's number may be used
                    again.
                rack:
                  type: string
                  description: Rack.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - shoes
              - rack
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/add_webhook/:
    post:
      operationId: command_add_webhook
      description: '`secret` signs the calls: `whsec_` and 32 random bytes in Base64.
        `events_of` is a carrier, or `*` for all. Roles: manager.'
      summary: Add a webhook
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                url:
                  maxLength: 500
                  type: string
                  description: Address.
                events_of:
                  type: string
                  description: Whose events.
                secret:
                  type: string
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - url
              - events_of
              - secret
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/amend_delivery/:
    post:
      operationId: command_amend_delivery
      description: 'Changes what is given and keeps the rest. A list of wagons replaces
        the whole list. Roles: carrier, dispatcher, manager.'
      summary: Amend the delivery
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  anyOf:
                  - items:
                      anyOf:
                      - additionalProperties: false
                        description: Only the number is needed. Axles and length that
                          are left out are assumed, and marked so.
                        properties:
                          number:
                            maxLength: 200
                            type: string
                          axles:
                            anyOf:
                            - type: integer
                            - type: 'null'
                            default: null
                          length_m:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          loaded:
                            anyOf:
                            - type: boolean
                            - type: 'null'
                            default: null
                          tare_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          load_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          danger_class:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          un_number:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          cargo:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          marks:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                          destination:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          assumed:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                        required:
                        - number
                        type: object
                      - type: string
                    type: array
                  - type: string
                  - type: 'null'
                  default: null
                  description: Wagons, from the locomotive. Numbers, or rows pasted
                    from a spreadsheet with their header.
                expected_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: Expected at. Such as 14:30, or 20.12.2026 14:30.
                reference:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Carrier's reference.
                locomotive:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Locomotive, if known.
                note:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Note.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                delivery:
                  maxLength: 20
                  type: string
                  description: Delivery.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - delivery
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/announce_delivery/:
    post:
      operationId: command_announce_delivery
      description: 'A carrier announces for itself. A dispatcher names the carrier,
        unless the station has only one. Roles: carrier, dispatcher, manager.'
      summary: Announce a delivery
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  anyOf:
                  - items:
                      anyOf:
                      - additionalProperties: false
                        description: Only the number is needed. Axles and length that
                          are left out are assumed, and marked so.
                        properties:
                          number:
                            maxLength: 200
                            type: string
                          axles:
                            anyOf:
                            - type: integer
                            - type: 'null'
                            default: null
                          length_m:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          loaded:
                            anyOf:
                            - type: boolean
                            - type: 'null'
                            default: null
                          tare_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          load_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          danger_class:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          un_number:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          cargo:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          marks:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                          destination:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          assumed:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                        required:
                        - number
                        type: object
                      - type: string
                    type: array
                  - type: string
                  description: Wagons, from the locomotive. Numbers, or rows pasted
                    from a spreadsheet with their header.
                expected_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: Expected at. Such as 14:30, or 20.12.2026 14:30.
                reference:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Carrier's reference.
                locomotive:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Locomotive, if known.
                note:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Note.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                carrier:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Carrier.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/answer_order/:
    post:
      operationId: command_answer_order
      description: 'Roles: carrier, dispatcher, manager.'
      summary: Record the carrier's answer
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                order:
                  maxLength: 20
                  type: string
                  description: Order.
                answer:
                  enum:
                  - accepted
                  - declined
                  type: string
                  description: Answer.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - order
              - answer
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/approve_loads/:
    post:
      operationId: command_approve_loads
      description: 'Roles: dispatcher, manager.'
      summary: Record a written approval of loads
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  items:
                    maxLength: 20
                    type: string
                  minItems: 1
                  type: array
                  description: Wagon numbers.
                document:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: The document, and who signed it.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
              - document
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/begin_protocol/:
    post:
      operationId: command_begin_protocol
      description: 'Takes a protocol''s first step. Roles: dispatcher, manager.'
      summary: Begin a protocol
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                values:
                  additionalProperties: true
                  default: {}
                  type: object
                protocol:
                  type: string
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - protocol
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/begin_shift/:
    post:
      operationId: command_begin_shift
      description: 'Where nobody is on duty. Giving a first permission does the same.
        Roles: dispatcher, manager.'
      summary: Begin the shift
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/cancel_delivery/:
    post:
      operationId: command_cancel_delivery
      description: 'Roles: carrier, dispatcher, manager.'
      summary: Cancel the delivery
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                delivery:
                  maxLength: 20
                  type: string
                  description: Delivery.
                reason:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - delivery
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/cancel_protocol/:
    post:
      operationId: command_cancel_protocol
      description: 'Roles: dispatcher, manager.'
      summary: Cancel the protocol
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                run:
                  maxLength: 20
                  type: string
                  description: Protocol.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                stands:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Where the arriving consist stands now.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - run
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/cancel_warning/:
    post:
      operationId: command_cancel_warning
      description: 'Roles: dispatcher, manager.'
      summary: Cancel a warning
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                warning:
                  type: string
                  description: Warning.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - warning
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/change_warning/:
    post:
      operationId: command_change_warning
      description: 'Roles: dispatcher, manager.'
      summary: Change a warning
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                warning:
                  type: string
                  description: Warning.
                tracks:
                  items:
                    type: string
                  minItems: 1
                  type: array
                  description: Tracks. One or several, with spaces between.
                text:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Place and cause.
                speed_kmh:
                  anyOf:
                  - exclusiveMinimum: 0
                    maximum: 160
                    type: integer
                  - type: 'null'
                  default: null
                  description: Speed, km/h.
                valid_from:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'From. Empty: at once.'
                valid_until:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'Until. Empty: until cancelled.'
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - warning
              - tracks
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/check_securing/:
    post:
      operationId: command_check_securing
      description: 'Roles: dispatcher, manager.'
      summary: Record the check of securing
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                checked_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Checked by.
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: 'Track. Empty: all that are listed above.'
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - checked_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/clear_hump_incident/:
    post:
      operationId: command_clear_hump_incident
      description: 'Roles: dispatcher, manager.'
      summary: Record it as dealt with
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                incident:
                  maxLength: 20
                  type: string
                  description: What happened.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - incident
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/close_mail/:
    post:
      operationId: command_close_mail
      description: 'Takes a message off the board. It stays in the inbox. Roles: dispatcher,
        manager.'
      summary: Mark the message as dealt with
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                message:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Message.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - message
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/close_order/:
    post:
      operationId: command_close_order
      description: 'Roles: dispatcher, manager.'
      summary: Close an order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                order:
                  maxLength: 20
                  type: string
                  description: Order.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - order
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/close_track/:
    post:
      operationId: command_close_track
      description: 'Roles: dispatcher, manager.'
      summary: Close a track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/confine_hump_incident/:
    post:
      operationId: command_confine_hump_incident
      description: 'Roles: dispatcher, manager.'
      summary: Reopen the other bundles
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                incident:
                  maxLength: 20
                  type: string
                  description: What happened.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Switches confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - incident
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/confirm_cut/:
    post:
      operationId: command_confirm_cut
      description: 'Names the cut, so that a page left open never confirms another
        one by mistake. Roles: dispatcher, manager.'
      summary: Confirm the cut
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  items:
                    maxLength: 20
                    type: string
                  minItems: 1
                  type: array
                  description: Wagon numbers.
                track:
                  type: string
                  description: Track.
                method:
                  enum:
                  - hump
                  - with_locomotive
                  - bypass
                  type: string
                  description: How.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
              - track
              - method
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/confirm_painted_number/:
    post:
      operationId: command_confirm_painted_number
      description: 'From now on the carrier''s lists may hold this number, although
        its check digit is wrong. Roles: dispatcher, manager.'
      summary: Confirm a wagon's number as painted
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                number:
                  maxLength: 200
                  type: string
                  description: Wagon number.
                carrier:
                  type: string
                  description: Carrier.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - number
              - carrier
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/correct_entry/:
    post:
      operationId: command_correct_entry
      description: 'Roles: dispatcher, manager.'
      summary: Strike out an entry
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                entry:
                  exclusiveMaximum: 9007199254740992
                  exclusiveMinimum: 0
                  type: integer
                  description: Entry.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - entry
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/couple_cover/:
    post:
      operationId: command_couple_cover
      description: 'Roles: dispatcher, manager.'
      summary: Couple the gathered wagons to the protected one
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Protective shoes taken off. Type the numbers that you
                    heard.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/create_account/:
    post:
      operationId: command_create_account
      description: 'Roles: manager.'
      summary: Create an account
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                username:
                  maxLength: 150
                  pattern: ^[\w.@+-]+$
                  type: string
                  description: Username. Letters, digits and . @ + - _, with no spaces.
                role:
                  type: string
                  description: Role.
                party:
                  default: ''
                  type: string
                  description: Acts for. Only for a carrier or a connected railway.
                name:
                  maxLength: 150
                  minLength: 1
                  type: string
                  description: Full name, as notices are signed.
                password:
                  maxLength: 200
                  type: string
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - username
              - role
              - name
              - password
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/end_breakup/:
    post:
      operationId: command_end_breakup
      description: 'Roles: dispatcher, manager.'
      summary: End a break-up early
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                breakup:
                  maxLength: 20
                  type: string
                  description: Train.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - breakup
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/end_waiting/:
    post:
      operationId: command_end_waiting
      description: 'Roles: dispatcher, manager.'
      summary: Let a waiting locomotive work
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/end_wind/:
    post:
      operationId: command_end_wind
      description: 'Roles: dispatcher, manager.'
      summary: Record that the wind has dropped
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/finish_unloading/:
    post:
      operationId: command_finish_unloading
      description: 'Accepted without a recorded start: that the wagons are now empty
        must never go unrecorded. Roles: dispatcher, manager.'
      summary: Record unloading finished
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                group:
                  type: string
                  description: Group.
                result:
                  default: empty
                  enum:
                  - empty
                  - loaded
                  - partly
                  type: string
                  description: The wagons are now.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - group
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/free_line/:
    post:
      operationId: command_free_line
      description: 'Roles: dispatcher, manager.'
      summary: Record a section as free
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                claim:
                  maxLength: 100
                  type: string
                  description: What is on record.
                how:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: How it is known to be free. Such as the last wagon's
                    number, checked.
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Agreed with, at the other end.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - claim
              - how
              - person
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/give_order/:
    post:
      operationId: command_give_order
      description: 'Roles: dispatcher, manager.'
      summary: Give a numbered order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: To whom.
                text:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Text.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - person
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/give_role/:
    post:
      operationId: command_give_role
      description: 'Roles: manager.'
      summary: Give an account a role
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                username:
                  maxLength: 150
                  pattern: ^[\w.@+-]+$
                  type: string
                  description: Username. Letters, digits and . @ + - _, with no spaces.
                role:
                  type: string
                  description: Role.
                party:
                  default: ''
                  type: string
                  description: Acts for. Only for a carrier or a connected railway.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - username
              - role
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/go_back/:
    post:
      operationId: command_go_back
      description: 'Roles: dispatcher, manager.'
      summary: Go back to an earlier step
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                run:
                  maxLength: 20
                  type: string
                  description: Protocol.
                step:
                  maxLength: 30
                  type: string
                  description: Step.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - run
              - step
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/identify_wagons/:
    post:
      operationId: command_identify_wagons
      description: 'Roles: dispatcher, manager.'
      summary: Record a group's numbers and loads
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                group:
                  maxLength: 20
                  type: string
                  description: Group.
                wagons:
                  maxLength: 500000
                  type: string
                  description: Wagons. Numbers, or rows pasted from a spreadsheet
                    with their header.
                load:
                  default: unknown
                  enum:
                  - unknown
                  - loaded
                  - empty
                  type: string
                  description: Load, if not listed.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - group
              - wagons
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/issue_shoes/:
    post:
      operationId: command_issue_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record shoes taken onto a locomotive
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/issue_token/:
    post:
      operationId: command_issue_token
      description: '`secret` becomes the token: `kor_` and 32 random bytes in URL-safe
        Base64, without padding. Roles: manager.'
      summary: Make a token
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name:
                  maxLength: 100
                  minLength: 1
                  type: string
                  description: Name, as the journal will show it.
                role:
                  type: string
                  description: Role.
                party:
                  default: ''
                  type: string
                  description: Acts for. Only for a carrier or a connected railway.
                secret:
                  type: string
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - name
              - role
              - secret
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/lay_pair_shoes/:
    post:
      operationId: command_lay_pair_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record pair shoes laid
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                kind:
                  default: pair
                  enum:
                  - pair
                  - pair_moved
                  - single
                  type: string
                  description: What was laid.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/lay_protective_shoes/:
    post:
      operationId: command_lay_protective_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record protective shoes laid
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/lay_wind_shoes/:
    post:
      operationId: command_lay_wind_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record shoes laid against the wind
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                tracks:
                  items:
                    type: string
                  minItems: 1
                  type: array
                  description: Tracks.
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers, in the order of the tracks.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - tracks
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/lift_shoes/:
    post:
      operationId: command_lift_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record shoes taken off the rails
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/notify_ready/:
    post:
      operationId: command_notify_ready
      description: 'Roles: dispatcher, manager.'
      summary: Tell the carrier that wagons are ready
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                group:
                  maxLength: 20
                  type: string
                  description: Group.
                carrier:
                  type: string
                  description: Carrier.
                time:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'From. Empty: at once.'
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - group
              - carrier
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/offer_handover/:
    post:
      operationId: command_offer_handover
      description: 'Roles: dispatcher, manager.'
      summary: Hand the shift over
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                to:
                  type: string
                  description: To whom.
                note:
                  default: ''
                  maxLength: 4000
                  type: string
                  description: Anything that the sheet does not say.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - to
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/order_waiting/:
    post:
      operationId: command_order_waiting
      description: 'Roles: dispatcher, manager.'
      summary: Tell a locomotive to wait
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/order_warning/:
    post:
      operationId: command_order_warning
      description: 'Roles: dispatcher, manager.'
      summary: Order a warning
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                tracks:
                  items:
                    type: string
                  minItems: 1
                  type: array
                  description: Tracks. One or several, with spaces between.
                text:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Place and cause.
                speed_kmh:
                  anyOf:
                  - exclusiveMinimum: 0
                    maximum: 160
                    type: integer
                  - type: 'null'
                  default: null
                  description: Speed, km/h.
                valid_from:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'From. Empty: at once.'
                valid_until:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'Until. Empty: until cancelled.'
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - tracks
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/order_work/:
    post:
      operationId: command_order_work
      description: 'Roles: dispatcher, manager.'
      summary: Send a work order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                carrier:
                  type: string
                  description: Carrier.
                text:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: The work.
                time:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: 'From. Empty: at once.'
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - carrier
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/permit_uncoupling/:
    post:
      operationId: command_permit_uncoupling
      description: 'Roles: dispatcher, manager.'
      summary: Permit uncoupling
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/place_shoes/:
    post:
      operationId: command_place_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record shoes placed
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                group:
                  maxLength: 20
                  type: string
                  description: Group.
                odd_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the left end.
                even_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the right end.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - group
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/ready_empty_track/:
    post:
      operationId: command_ready_empty_track
      description: 'For a track that was not among the empty ones when the pushing
        began. Roles: dispatcher, manager.'
      summary: Take the reports for an empty track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                reports:
                  default: []
                  items:
                    maxLength: 20
                    type: string
                  maxItems: 100
                  type: array
                  description: Confirm each.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/record_guard/:
    post:
      operationId: command_record_guard
      description: 'Roles: dispatcher, manager.'
      summary: Record a guard for wagons
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                guard:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Guarded by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - guard
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/record_order/:
    post:
      operationId: command_record_order
      description: 'Roles: dispatcher, manager.'
      summary: Record an order received
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                number:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: The order's number.
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Given by.
                text:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Text.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - number
              - person
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/redirect_cut/:
    post:
      operationId: command_redirect_cut
      description: 'Roles: dispatcher, manager.'
      summary: Redirect a cut
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: To track.
                method:
                  anyOf:
                  - enum:
                    - hump
                    - with_locomotive
                    - bypass
                    type: string
                  - type: 'null'
                  default: null
                  description: How, if not as planned.
                wagons:
                  items:
                    maxLength: 20
                    type: string
                  minItems: 1
                  type: array
                  description: Wagon numbers.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/remark/:
    post:
      operationId: command_remark
      description: 'Roles: dispatcher, manager.'
      summary: Write a remark in the journal
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                text:
                  maxLength: 4000
                  minLength: 1
                  type: string
                  description: Remark.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - text
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/remove_role/:
    post:
      operationId: command_remove_role
      description: 'Roles: manager.'
      summary: Take a role away
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                username:
                  maxLength: 150
                  pattern: ^[\w.@+-]+$
                  type: string
                  description: Username. Letters, digits and . @ + - _, with no spaces.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - username
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/remove_shoes/:
    post:
      operationId: command_remove_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record shoes taken off
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - shoes
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/remove_webhook/:
    post:
      operationId: command_remove_webhook
      description: 'Roles: manager.'
      summary: Remove a webhook
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                webhook:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Webhook.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - webhook
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/reopen_track/:
    post:
      operationId: command_reopen_track
      description: 'Roles: dispatcher, manager.'
      summary: Lift a closure or restriction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/repair_braking_fault/:
    post:
      operationId: command_repair_braking_fault
      description: 'Roles: dispatcher, manager.'
      summary: Record the braking equipment as repaired
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                fault:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: The fault.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - fault
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/repair_equipment/:
    post:
      operationId: command_repair_equipment
      description: 'Roles: dispatcher, manager.'
      summary: Record equipment as repaired
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                fault:
                  maxLength: 20
                  type: string
                  description: Fault.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                text:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Cause, and what was done.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - fault
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/repair_switch/:
    post:
      operationId: command_repair_switch
      description: 'Roles: dispatcher, manager.'
      summary: Record a switch as repaired
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                switch:
                  type: string
                  description: Switch.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - switch
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/repair_wagon/:
    post:
      operationId: command_repair_wagon
      description: 'Roles: dispatcher, manager.'
      summary: Record a wagon as fit to run
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagon:
                  maxLength: 20
                  minLength: 1
                  type: string
                  description: Wagon number.
                confirmed_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Confirmed by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagon
              - confirmed_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_brakeman_check/:
    post:
      operationId: command_report_brakeman_check
      description: 'Roles: dispatcher, manager.'
      summary: Record the brakemen's handover
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                outgoing:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Handed over by.
                relief:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Taken over by.
                in_order:
                  default: []
                  items:
                    maxLength: 20
                    type: string
                  maxItems: 100
                  type: array
                  description: Found in order.
                winter:
                  default: false
                  type: boolean
                  description: There is frost or snow.
                winter_in_order:
                  default: []
                  items:
                    maxLength: 20
                    type: string
                  maxItems: 100
                  type: array
                  description: And in frost or snow.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - outgoing
              - relief
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_braking_fault/:
    post:
      operationId: command_report_braking_fault
      description: 'Roles: dispatcher, manager.'
      summary: Record a fault in the braking equipment
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                retarder:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Retarder. Leave empty for the brakeman's position.
                fault:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: The fault.
                informed:
                  default: []
                  items:
                    maxLength: 20
                    type: string
                  maxItems: 100
                  type: array
                  description: Told of it.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - fault
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_cut/:
    post:
      operationId: command_report_cut
      description: 'Roles: dispatcher, manager.'
      summary: Record a cut that went otherwise
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                cut:
                  maxLength: 20
                  type: string
                  description: Cut.
                track:
                  type: string
                  description: It ran to track.
                stalled:
                  default: false
                  type: boolean
                  description: It stalled on the way, or at the head of the track.
                count:
                  anyOf:
                  - exclusiveMinimum: 0
                    maximum: 2000
                    type: integer
                  - type: 'null'
                  default: null
                  description: Wagons, if not as planned.
                method:
                  anyOf:
                  - enum:
                    - hump
                    - with_locomotive
                    - bypass
                    type: string
                  - type: 'null'
                  default: null
                  description: How, if not as planned.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - cut
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_equipment_fault/:
    post:
      operationId: command_report_equipment_fault
      description: 'Roles: dispatcher, manager.'
      summary: Record an equipment fault
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                equipment:
                  enum:
                  - entry_signal
                  - exit_signal
                  - block
                  - line_detection
                  - track_circuit
                  - switch_circuit
                  - switch_drive
                  - interlocking
                  - train_radio
                  - shunting_radio
                  - other
                  type: string
                  description: What has failed.
                line:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Line.
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Track.
                switch:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Switch.
                text:
                  default: ''
                  maxLength: 200
                  type: string
                  description: What was noticed.
                told_to:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Who was told.
                travel_min:
                  default: 0
                  maximum: 1440
                  minimum: 0
                  type: integer
                  description: Minutes for a worker to come. If nobody here may set
                    a route.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - equipment
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_hump_incident/:
    post:
      operationId: command_report_hump_incident
      description: 'Roles: dispatcher, manager.'
      summary: Record a shoe, stall, coupling or departure
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                cause:
                  enum:
                  - shoe
                  - coupling
                  - stall
                  - full
                  - departure
                  type: string
                  description: What happened.
                track:
                  type: string
                  description: Track.
                shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes left, if known.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note. Such as the wagon's number.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - cause
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_locomotive/:
    post:
      operationId: command_report_locomotive
      description: 'Roles: dispatcher, manager.'
      summary: Record where a locomotive stands
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  type: string
                  description: Locomotive. Series and number. Join several with +.
                track:
                  type: string
                  description: Track.
                side:
                  default: odd
                  enum:
                  - odd
                  - even
                  type: string
                  description: On the side.
                coupled:
                  default: false
                  type: boolean
                  description: Coupled to the wagons there.
                carrier:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Carrier.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_locomotive_gone/:
    post:
      operationId: command_report_locomotive_gone
      description: 'Roles: dispatcher, manager.'
      summary: Record a locomotive as gone
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                reason:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: What happened.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_overrun/:
    post:
      operationId: command_report_overrun
      description: 'Roles: dispatcher, manager.'
      summary: Record a signal passed at danger
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                train:
                  type: string
                  description: Train number.
                line:
                  type: string
                  description: Line.
                way:
                  enum:
                  - entry
                  - exit
                  type: string
                  description: The signal that it passed.
                whereabouts:
                  enum:
                  - stopped
                  - ran_on
                  - recorded
                  type: string
                  description: Where it is now.
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Track, if it ran onto one.
                train_kind:
                  anyOf:
                  - enum:
                    - passenger
                    - freight
                    - transfer
                    - work
                    - locomotive
                    type: string
                  - type: 'null'
                  default: null
                  description: Kind, if it was not announced.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - train
              - line
              - way
              - whereabouts
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_retarder_test/:
    post:
      operationId: command_report_retarder_test
      description: 'Roles: dispatcher, manager.'
      summary: Record a retarder test and the pressure
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                pressure_atm:
                  anyOf:
                  - exclusiveMaximum: 100.0
                    minimum: 0.0
                    type: number
                  - type: string
                  description: Pressure on the gauge, atm.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - pressure_atm
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_shoes/:
    post:
      operationId: command_report_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Record a shoe found, lost or damaged
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                place:
                  enum:
                  - rack
                  - track
                  - damaged
                  - lost
                  type: string
                  description: Where it is.
                rack:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Rack, if not its own.
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Track, if it lies on one.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - shoes
              - place
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_switch/:
    post:
      operationId: command_report_switch
      description: 'Roles: dispatcher, manager.'
      summary: Record a switch's position
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                switch:
                  type: string
                  description: Switch.
                position:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Set for track. Leave empty if it leads to another switch.
                padlocked:
                  default: false
                  type: boolean
                  description: Padlocked.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - switch
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_switch_fault/:
    post:
      operationId: command_report_switch_fault
      description: 'Roles: dispatcher, manager.'
      summary: Record a switch fault
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                switch:
                  type: string
                  description: Switch.
                defect:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Defect that puts it out of use.
                fault:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Or another fault.
                out_of_use:
                  default: false
                  type: boolean
                  description: Out of use.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - switch
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_train_on_line/:
    post:
      operationId: command_report_train_on_line
      description: 'Roles: dispatcher, manager.'
      summary: Record a train found on a line
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                train:
                  type: string
                  description: Train number.
                line:
                  type: string
                  description: Line.
                way:
                  enum:
                  - entry
                  - exit
                  type: string
                  description: It runs.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - train
              - line
              - way
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_uncoupled/:
    post:
      operationId: command_report_uncoupled
      description: 'Roles: dispatcher, manager.'
      summary: Record an uncoupling done without permission
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                locomotive:
                  maxLength: 100
                  type: string
                  description: Locomotive.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - locomotive
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_wagon_defect/:
    post:
      operationId: command_report_wagon_defect
      description: 'Roles: dispatcher, manager.'
      summary: Record a wagon's defect
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagon:
                  maxLength: 20
                  minLength: 1
                  type: string
                  description: Wagon number.
                defects:
                  items:
                    type: string
                  minItems: 1
                  type: array
                  description: Defects.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagon
              - defects
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_wagons/:
    post:
      operationId: command_report_wagons
      description: 'Roles: dispatcher, manager.'
      summary: Record wagons found on a track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                side:
                  default: even
                  enum:
                  - odd
                  - even
                  type: string
                  description: Outermost on the side.
                wagons:
                  default: ''
                  maxLength: 500000
                  type: string
                  description: Wagons. Numbers, or rows pasted from a spreadsheet
                    with their header.
                loaded_count:
                  default: 0
                  maximum: 2000
                  minimum: 0
                  type: integer
                  description: 'Or count: loaded.'
                empty_count:
                  default: 0
                  maximum: 2000
                  minimum: 0
                  type: integer
                  description: and empty.
                load:
                  default: unknown
                  enum:
                  - unknown
                  - loaded
                  - empty
                  type: string
                  description: Load, if not listed.
                odd_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the left end.
                even_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the right end.
                carrier:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Carrier.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_wagons_gone/:
    post:
      operationId: command_report_wagons_gone
      description: 'Roles: dispatcher, manager.'
      summary: Record wagons as gone
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  items:
                    maxLength: 20
                    type: string
                  minItems: 1
                  type: array
                  description: Wagon numbers.
                reason:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: What happened.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/report_wind/:
    post:
      operationId: command_report_wind
      description: 'Roles: dispatcher, manager.'
      summary: Record strong wind
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                toward:
                  enum:
                  - odd
                  - even
                  - both
                  type: string
                  description: It would push wagons toward.
                speed_ms:
                  anyOf:
                  - exclusiveMinimum: 0.0
                    maximum: 100.0
                    type: number
                  - type: string
                  - type: 'null'
                  default: null
                  description: Speed, m/s. It may be declared strong without a figure.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - toward
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/resend_notice/:
    post:
      operationId: command_resend_notice
      description: 'Roles: dispatcher, manager.'
      summary: Send the notice again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                notice:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Notice.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - notice
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/reset_password/:
    post:
      operationId: command_reset_password
      description: 'Roles: manager.'
      summary: Give an account a new password
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                username:
                  maxLength: 150
                  pattern: ^[\w.@+-]+$
                  type: string
                  description: Username. Letters, digits and . @ + - _, with no spaces.
                password:
                  maxLength: 200
                  type: string
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - username
              - password
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/reset_training/:
    post:
      operationId: command_reset_training
      description: 'Roles: dispatcher, manager.'
      summary: Reset the training station
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/restrict_track/:
    post:
      operationId: command_restrict_track
      description: 'Roles: dispatcher, manager.'
      summary: Restrict a track's speed
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                track:
                  type: string
                  description: Track.
                speed_kmh:
                  exclusiveMinimum: 0
                  maximum: 160
                  type: integer
                  description: Speed, km/h.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - track
              - speed_kmh
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/resume_pushing/:
    post:
      operationId: command_resume_pushing
      description: 'Roles: dispatcher, manager.'
      summary: Resume pushing
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                signal:
                  type: string
                  description: Hump signal.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - signal
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/resume_traffic/:
    post:
      operationId: command_resume_traffic
      description: 'Roles: dispatcher, manager.'
      summary: Resume traffic after a signal passed at danger
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                train:
                  maxLength: 20
                  type: string
                  description: Train.
                how:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: How the throat and its switches are known to be clear
                    and sound.
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Train dispatcher who agreed.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - train
              - how
              - person
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/return_control/:
    post:
      operationId: command_return_control
      description: 'Roles: dispatcher, manager.'
      summary: Return control to the centre
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                number:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: The order's number.
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Given by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - number
              - person
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/revoke_token/:
    post:
      operationId: command_revoke_token
      description: 'Roles: manager.'
      summary: Revoke a token
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                token:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Token.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - token
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/send_railway_notice/:
    post:
      operationId: command_send_railway_notice
      description: 'Goes to the form''s recipients under the railway''s own monthly
        numbers. `confirmed` is the signature. Roles: railway.'
      summary: Send the readiness notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                valid_from:
                  format: date-time
                  type: string
                  description: Valid from.
                valid_until:
                  format: date-time
                  type: string
                  description: Valid until.
                signer:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Your first name and surname.
                position:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Your position.
                confirmed:
                  type: boolean
                  description: Every statement in the notice is true.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - valid_from
              - valid_until
              - signer
              - position
              - confirmed
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/set_address/:
    post:
      operationId: command_set_address
      description: 'Roles: manager.'
      summary: Change a contact's address
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                contact:
                  type: string
                  description: Contact.
                email:
                  maxLength: 254
                  type: string
                  description: E-mail.
                phone:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Telephone.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - contact
              - email
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/set_destination/:
    post:
      operationId: command_set_destination
      description: 'Roles: dispatcher, manager.'
      summary: Set a destination's track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name:
                  maxLength: 60
                  minLength: 1
                  type: string
                  description: Destination.
                track:
                  anyOf:
                  - type: string
                  - type: 'null'
                  default: null
                  description: Track. Leave empty to remove the destination.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - name
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/start_unloading/:
    post:
      operationId: command_start_unloading
      description: 'Roles: dispatcher, manager.'
      summary: Record unloading started
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                group:
                  type: string
                  description: Group.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - group
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/stop_pushing/:
    post:
      operationId: command_stop_pushing
      description: 'Nothing refuses it: it needs no value, no duty and no train, and
        it cannot be struck out. Roles: dispatcher, manager.'
      summary: Stop pushing
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reason:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reason, if there is time.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_back_clearance/:
    post:
      operationId: command_take_back_clearance
      description: 'Roles: dispatcher, manager.'
      summary: Take back a signal or an authority
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                run:
                  maxLength: 20
                  type: string
                  description: Train.
                signals_closed:
                  default: false
                  type: boolean
                  description: Its signals show danger, and the train can stop at
                    them.
                driver:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Driver who read back the withdrawal. For an authority.
                    A written one is handed back too.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - run
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_local_control/:
    post:
      operationId: command_take_local_control
      description: 'Roles: dispatcher, manager.'
      summary: Pass control to the station
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                number:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: The order's number.
                person:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Given by.
                officer:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Station officer.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - number
              - person
              - officer
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_over/:
    post:
      operationId: command_take_over
      description: 'Roles: manager.'
      summary: Take the shift without a handover
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_step/:
    post:
      operationId: command_take_step
      description: 'Names the step, so that a page left open never takes a later one
        by mistake. Roles: dispatcher, manager.'
      summary: Take a step
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                values:
                  additionalProperties: true
                  default: {}
                  type: object
                run:
                  maxLength: 20
                  type: string
                  description: Protocol.
                step:
                  maxLength: 30
                  type: string
                  description: Step.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - run
              - step
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_stock/:
    post:
      operationId: command_take_stock
      description: 'Roles: dispatcher, manager.'
      summary: Take stock of a rack
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                rack:
                  type: string
                  description: Rack.
                found:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Numbers found on it. Such as 3 4 5, or 3-5.
                none_found:
                  default: false
                  type: boolean
                  description: The rack is empty.
                counted_by:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Counted by.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - rack
              - counted_by
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/take_weigh_sheet/:
    post:
      operationId: command_take_weigh_sheet
      description: 'Roles: dispatcher, manager.'
      summary: Take a weigh sheet
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                train:
                  maxLength: 20
                  minLength: 1
                  type: string
                  description: Train number.
                track:
                  type: string
                  description: Reception track.
                wagons:
                  maxLength: 500000
                  minLength: 1
                  type: string
                  description: Wagons. Numbers, or rows pasted from a spreadsheet
                    with their header.
                last_row_first:
                  default: false
                  type: boolean
                  description: The last row goes over the crest first.
                odd_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the hump's end.
                even_shoes:
                  default: []
                  items:
                    type: string
                  type: array
                  description: Shoes at the other end.
                load:
                  default: unknown
                  enum:
                  - unknown
                  - loaded
                  - empty
                  type: string
                  description: Load, if not listed.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - train
              - track
              - wagons
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/tell_of_fault/:
    post:
      operationId: command_tell_of_fault
      description: 'Roles: dispatcher, manager.'
      summary: Record who was told of a fault
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                fault:
                  maxLength: 20
                  type: string
                  description: Fault.
                told_to:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Who was told.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - fault
              - told_to
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/tell_of_wait/:
    post:
      operationId: command_tell_of_wait
      description: 'Roles: dispatcher, manager.'
      summary: Tell a driver of a wait at a signal
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                run:
                  maxLength: 20
                  type: string
                  description: Train.
                driver:
                  maxLength: 200
                  minLength: 1
                  type: string
                  description: Driver who read it back.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - run
              - driver
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/withdraw_handover/:
    post:
      operationId: command_withdraw_handover
      description: 'Roles: dispatcher, manager.'
      summary: Keep the shift
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/withdraw_notice/:
    post:
      operationId: command_withdraw_notice
      description: 'Roles: dispatcher, manager.'
      summary: Withdraw the notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                notice:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Notice.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - notice
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/withdraw_railway_notice/:
    post:
      operationId: command_withdraw_railway_notice
      description: 'Roles: railway.'
      summary: Withdraw the notice
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                notice:
                  exclusiveMaximum: 2147483648
                  exclusiveMinimum: 0
                  type: integer
                  description: Notice.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - notice
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/commands/write_off_shoes/:
    post:
      operationId: command_write_off_shoes
      description: 'Roles: dispatcher, manager.'
      summary: Write off shoes
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: query
        name: dry_run
        schema:
          default: false
          type: boolean
        description: Only say what would stand against it. Nothing is done or journalled.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - commands
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                shoes:
                  items:
                    type: string
                  minLength: 1
                  type: array
                  description: Shoe numbers. Such as 3 4 5, or 3-5.
                reason:
                  maxLength: 1000
                  minLength: 1
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - shoes
              - reason
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/deliveries/:
    get:
      operationId: list_deliveries
      description: Deliveries, the oldest first, with those that have arrived or were
        cancelled.
      parameters:
      - in: query
        name: carrier
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          default: 0
          exclusiveMaximum: 9007199254740992
          minimum: 0
          type: integer
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: query
        name: reference
        schema:
          type: string
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: query
        name: status
        schema:
          enum:
          - announced
          - receiving
          - arrived
          - cancelled
          type: string
      tags:
      - deliveries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
    post:
      operationId: announce_delivery
      description: Announces a delivery. `wagons` is a list of objects or numbers,
        or the text of a table with its header.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - deliveries
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  anyOf:
                  - items:
                      anyOf:
                      - additionalProperties: false
                        description: Only the number is needed. Axles and length that
                          are left out are assumed, and marked so.
                        properties:
                          number:
                            maxLength: 200
                            type: string
                          axles:
                            anyOf:
                            - type: integer
                            - type: 'null'
                            default: null
                          length_m:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          loaded:
                            anyOf:
                            - type: boolean
                            - type: 'null'
                            default: null
                          tare_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          load_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          danger_class:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          un_number:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          cargo:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          marks:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                          destination:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          assumed:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                        required:
                        - number
                        type: object
                      - type: string
                    type: array
                  - type: string
                  description: Wagons, from the locomotive. Numbers, or rows pasted
                    from a spreadsheet with their header.
                expected_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: Expected at. Such as 14:30, or 20.12.2026 14:30.
                reference:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Carrier's reference.
                locomotive:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Locomotive, if known.
                note:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Note.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                carrier:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Carrier.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - wagons
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/deliveries/{id}/:
    get:
      operationId: read_delivery
      description: One delivery, and where its wagons stand.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - deliveries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryDetail'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
    patch:
      operationId: amend_delivery
      description: Changes what is given and keeps the rest, until the reception begins.
        `wagons` replaces the whole list.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - deliveries
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                wagons:
                  anyOf:
                  - items:
                      anyOf:
                      - additionalProperties: false
                        description: Only the number is needed. Axles and length that
                          are left out are assumed, and marked so.
                        properties:
                          number:
                            maxLength: 200
                            type: string
                          axles:
                            anyOf:
                            - type: integer
                            - type: 'null'
                            default: null
                          length_m:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          loaded:
                            anyOf:
                            - type: boolean
                            - type: 'null'
                            default: null
                          tare_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          load_t:
                            anyOf:
                            - exclusiveMaximum: 100000.0
                              minimum: 0.0
                              type: number
                            - type: string
                            - type: 'null'
                            default: null
                          danger_class:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          un_number:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          cargo:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          marks:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                          destination:
                            anyOf:
                            - maxLength: 200
                              type: string
                            - type: 'null'
                            default: null
                          assumed:
                            anyOf:
                            - items:
                                maxLength: 200
                                type: string
                              type: array
                            - type: 'null'
                            default: null
                        required:
                        - number
                        type: object
                      - type: string
                    type: array
                  - type: string
                  - type: 'null'
                  default: null
                  description: Wagons, from the locomotive. Numbers, or rows pasted
                    from a spreadsheet with their header.
                expected_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: Expected at. Such as 14:30, or 20.12.2026 14:30.
                reference:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Carrier's reference.
                locomotive:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Locomotive, if known.
                note:
                  anyOf:
                  - maxLength: 200
                    type: string
                  - type: 'null'
                  default: null
                  description: Note.
                painted_so:
                  default: ''
                  maxLength: 2000
                  type: string
                  description: Numbers confirmed as painted. Accepted although their
                    check digit is wrong.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/deliveries/{id}/cancel/:
    post:
      operationId: cancel_delivery
      description: Cancels a delivery whose reception has not begun.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - deliveries
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                reason:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reason.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/deliveries/{id}/wagons.{extension}:
    get:
      operationId: download_delivery_wagons
      description: A delivery's wagons, from the locomotive on.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - xlsx
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - deliveries
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/events/:
    get:
      operationId: list_events
      description: Everything that has happened, in order. Keep the `cursor`, ask
        with it again, and nothing is missed.
      parameters:
      - in: query
        name: cursor
        schema:
          default: 0
          exclusiveMaximum: 9007199254740992
          minimum: 0
          type: integer
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: query
        name: type
        schema:
          default: ''
          type: string
        description: 'A type, or its beginning: `wagons.departed`, `delivery.`.'
      tags:
      - events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/forms/{name}/:
    get:
      operationId: read_form
      description: A command's fields with their present choices and suggestions.
        The query gives values, as `?group=4`.
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - forms
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandForm'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/hump-plans/check/:
    post:
      operationId: check_hump_plan
      description: |-
        Plans a weigh sheet for empty tracks, calm weather and sound retarders. Stores nothing.

        The first row goes over the crest first. A destination is a sorting track, or a name in the destination table.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - hump-plans
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
                  description: CSV, TSV, XLSX, XLS, ODS or plain text.
                answers:
                  type: string
                  description: 'A JSON object: the answer to each question, by its
                    id.'
                load:
                  enum:
                  - unknown
                  - loaded
                  - empty
                  description: For rows that do not state it.
                painted_so:
                  type: string
                  description: Numbers that a dispatcher confirms despite the check
                    digit.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HumpPlan'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/inbox/:
    get:
      operationId: list_inbox
      description: Incoming mail, the oldest first, with the drafts read from it.
      parameters:
      - in: query
        name: cursor
        schema:
          default: 0
          exclusiveMaximum: 9007199254740992
          minimum: 0
          type: integer
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: query
        name: waiting
        schema:
          type: boolean
      tags:
      - inbox
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MailPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/journal/:
    get:
      operationId: list_journal
      description: The journal, the oldest entry first.
      parameters:
      - in: query
        name: about
        schema:
          type: string
        description: Such as `wagon:74930801`, `shoe:TO-12` or `run:4`.
      - in: query
        name: cursor
        schema:
          default: 0
          exclusiveMaximum: 9007199254740992
          minimum: 0
          type: integer
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: kind
        schema:
          type: string
        description: A command's name.
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: query
        name: refused
        schema:
          type: boolean
      - in: query
        name: since
        schema:
          format: date-time
          type: string
        description: Recorded at or after.
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: query
        name: until
        schema:
          format: date-time
          type: string
        description: Recorded before.
      tags:
      - journal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JournalLinePage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/movements/:
    get:
      operationId: list_movements
      description: Movements under way. A carrier sees those of its own locomotives
        and wagons.
      parameters:
      - in: query
        name: cursor
        schema:
          default: ''
          maxLength: 100
          type: string
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - movements
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MovementPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/notices/:
    get:
      operationId: list_notices
      description: Written notices, the oldest first.
      parameters:
      - in: query
        name: cursor
        schema:
          default: 0
          exclusiveMaximum: 9007199254740992
          minimum: 0
          type: integer
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NoticePage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/orders/:
    get:
      operationId: list_orders
      description: Work orders and collection notices that are open.
      parameters:
      - in: query
        name: answered
        schema:
          type: boolean
      - in: query
        name: carrier
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          default: ''
          maxLength: 100
          type: string
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: query
        name: purpose
        schema:
          enum:
          - work
          - collection
          type: string
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - orders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/orders/{id}/:
    get:
      operationId: read_order
      description: One order. A closed one is as its carrier last saw it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - orders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderDetail'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/orders/{id}/answer/:
    post:
      operationId: answer_order
      description: Accepts or declines an open order, which also acknowledges its
        notice. The answer can be changed.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text, new for each request. Sent again with the same request,
          nothing is done twice.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                answer:
                  enum:
                  - accepted
                  - declined
                  type: string
                  description: Answer.
                note:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Note.
                reported_by:
                  default: ''
                  maxLength: 200
                  type: string
                  description: Reported by.
                happened_at:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  default: null
                  description: When it happened. Only for a late entry.
              required:
              - answer
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderDetail'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/protocols/{protocol}/:
    get:
      operationId: read_first_step
      description: The step with which `begin_protocol` would begin. The query gives
        values, as `?delivery=3`.
      parameters:
      - in: path
        name: protocol
        schema:
          type: string
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - protocols
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NextStep'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/runs/:
    get:
      operationId: list_runs
      description: Every protocol under way.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunList'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/runs/{id}/:
    get:
      operationId: read_run
      description: A protocol under way, with its next step as the board offers it.
        One that has ended is in the journal.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunDetail'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/runs/{id}/preview/:
    post:
      operationId: preview_step
      description: The next step's phrase and findings for other values. Nothing is
        stored.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                values:
                  additionalProperties: true
                  default: {}
                  description: As for `take_step`.
                  type: object
              required: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NextStep'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/tracks/{track}/securing-norm/:
    get:
      operationId: securing_norm
      description: The shoes that a group needs in calm weather, the end that needs
        most first.
      parameters:
      - in: query
        name: axles
        schema:
          type: integer
          minimum: 1
          maximum: 10000
        required: true
      - in: query
        name: load
        schema:
          type: string
          enum:
          - empty
          - loaded
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: path
        name: track
        schema:
          type: string
        required: true
      tags:
      - tracks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SecuringNorm'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/tracks/{track}/wagons.{extension}:
    get:
      operationId: download_track_wagons
      description: A track's wagons, from the odd end. A carrier gets its own only.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - xlsx
        required: true
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: path
        name: track
        schema:
          type: string
        required: true
      tags:
      - tracks
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/wagon-lists/check/:
    post:
      operationId: check_wagon_list
      description: Reads a wagon list and stores nothing. A refusal names every bad
        row, and asks what is ambiguous.
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - wagon-lists
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
                  description: CSV, TSV, XLSX, XLS, ODS or plain text.
                answers:
                  type: string
                  description: 'A JSON object: the answer to each question, by its
                    id.'
                load:
                  enum:
                  - unknown
                  - loaded
                  - empty
                  description: For rows that do not state it.
                painted_so:
                  type: string
                  description: Numbers that a dispatcher confirms despite the check
                    digit.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedList'
          description: ''
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '411':
          $ref: '#/components/responses/Problem411'
        '413':
          $ref: '#/components/responses/Problem413'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/wagons/:
    get:
      operationId: list_wagons
      description: Wagons at the station, by number.
      parameters:
      - in: query
        name: carrier
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          default: ''
          maxLength: 100
          type: string
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: query
        name: loaded
        schema:
          type: boolean
      - in: query
        name: number
        schema:
          type: string
      - in: path
        name: station
        schema:
          type: string
        required: true
      - in: query
        name: track
        schema:
          type: string
      tags:
      - wagons
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandingWagonPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/warnings/:
    get:
      operationId: list_warnings
      description: Warnings in force, and those still to begin.
      parameters:
      - in: query
        name: cursor
        schema:
          default: ''
          maxLength: 100
          type: string
        description: 'Go on after this: the `cursor` of the page before.'
      - in: query
        name: limit
        schema:
          default: 100
          maximum: 500
          minimum: 1
          type: integer
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - warnings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WarningPage'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
  /api/v1/stations/{station}/yard/:
    get:
      operationId: read_yard
      description: 'What stands where, and every record behind the board: shoes, switches,
        reservations and the rest.'
      parameters:
      - in: path
        name: station
        schema:
          type: string
        required: true
      tags:
      - yard
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/YardState'
          description: ''
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
components:
  schemas:
    AlarmList:
      properties:
        alarms:
          items:
            $ref: '#/components/schemas/RaisedAlarm'
          title: Alarms
          type: array
        statuses:
          items:
            $ref: '#/components/schemas/StatusLine'
          title: Statuses
          type: array
      required:
      - alarms
      - statuses
      title: AlarmList
      type: object
    CheckedList:
      properties:
        wagons:
          description: In the file's order.
          items:
            $ref: '#/components/schemas/ListedWagon'
          title: Wagons
          type: array
        notes:
          description: What was skipped or assumed.
          items:
            type: string
          title: Notes
          type: array
      required:
      - wagons
      - notes
      title: CheckedList
      type: object
    CommandForm:
      properties:
        title:
          title: Title
          type: string
        about:
          items:
            type: string
          title: About
          type: array
        fields:
          items:
            $ref: '#/components/schemas/FormField'
          title: Fields
          type: array
      required:
      - title
      - about
      - fields
      title: CommandForm
      type: object
    CommandOutcome:
      properties:
        entry:
          anyOf:
          - type: integer
          - type: 'null'
          description: The journal entry. None after a dry run.
          title: Entry
        sentence:
          title: Sentence
          type: string
        data:
          additionalProperties: true
          description: The sentence's values, such as the `run` that was begun.
          title: Data
          type: object
        findings:
          description: Cautions, which refused nothing.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
      required:
      - entry
      - sentence
      - data
      - findings
      title: CommandOutcome
      type: object
    DeliveryDetail:
      properties:
        id:
          title: Id
          type: integer
        carrier:
          title: Carrier
          type: string
        status:
          enum:
          - announced
          - receiving
          - arrived
          - cancelled
          title: Status
          type: string
        reference:
          title: Reference
          type: string
        locomotive:
          title: Locomotive
          type: string
        note:
          title: Note
          type: string
        expected_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Expected At
        announced_at:
          format: date-time
          title: Announced At
          type: string
        changed_at:
          format: date-time
          title: Changed At
          type: string
        wagons:
          description: From the locomotive on.
          items:
            $ref: '#/components/schemas/ListedWagon'
          title: Wagons
          type: array
        standing:
          additionalProperties:
            type: string
          description: 'Once it has arrived: the track of each wagon that has not
            left.'
          title: Standing
          type: object
      required:
      - id
      - carrier
      - status
      - reference
      - locomotive
      - note
      - expected_at
      - announced_at
      - changed_at
      - wagons
      - standing
      title: DeliveryDetail
      type: object
    DeliveryOutcome:
      properties:
        id:
          title: Id
          type: integer
        carrier:
          title: Carrier
          type: string
        status:
          enum:
          - announced
          - receiving
          - arrived
          - cancelled
          title: Status
          type: string
        reference:
          title: Reference
          type: string
        locomotive:
          title: Locomotive
          type: string
        note:
          title: Note
          type: string
        expected_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Expected At
        announced_at:
          format: date-time
          title: Announced At
          type: string
        changed_at:
          format: date-time
          title: Changed At
          type: string
        wagons:
          description: From the locomotive on.
          items:
            $ref: '#/components/schemas/ListedWagon'
          title: Wagons
          type: array
        standing:
          additionalProperties:
            type: string
          description: 'Once it has arrived: the track of each wagon that has not
            left.'
          title: Standing
          type: object
        findings:
          description: Cautions, which refused nothing.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
      required:
      - id
      - carrier
      - status
      - reference
      - locomotive
      - note
      - expected_at
      - announced_at
      - changed_at
      - wagons
      - standing
      - findings
      title: DeliveryOutcome
      type: object
    DeliveryPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/DeliveryDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: DeliveryPage
      type: object
    EventDetail:
      description: The same in the feed and in a webhook's body.
      properties:
        id:
          description: Rises with time, and is the feed's cursor.
          title: Id
          type: integer
        type:
          enum:
          - delivery.announced
          - delivery.amended
          - delivery.receiving
          - delivery.arrived
          - delivery.cancelled
          - wagons.arrived
          - wagons.moved
          - wagons.departed
          - wagons.corrected
          - movement.started
          - movement.advanced
          - movement.finished
          - movement.cancelled
          - order.placed
          - order.changed
          - order.closed
          - warning.issued
          - warning.changed
          - warning.cancelled
          title: Type
          type: string
        timestamp:
          format: date-time
          title: Timestamp
          type: string
        station:
          title: Station
          type: string
        carrier:
          anyOf:
          - type: string
          - type: 'null'
          title: Carrier
        data:
          anyOf:
          - $ref: '#/components/schemas/DeliveryDetail'
          - $ref: '#/components/schemas/OrderDetail'
          - $ref: '#/components/schemas/MovementDetail'
          - $ref: '#/components/schemas/WarningDetail'
          - $ref: '#/components/schemas/WagonChanges'
          title: Data
      required:
      - id
      - type
      - timestamp
      - station
      - carrier
      - data
      title: EventDetail
      type: object
    EventPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/EventDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: EventPage
      type: object
    FieldChoice:
      properties:
        value:
          title: Value
          type: string
        label:
          title: Label
          type: string
        note:
          title: Note
          type: string
        findings:
          description: Why this choice would be refused.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
      required:
      - value
      - label
      - note
      - findings
      title: FieldChoice
      type: object
    FormField:
      properties:
        name:
          title: Name
          type: string
        label:
          title: Label
          type: string
        help:
          title: Help
          type: string
        widget:
          description: A `checklist` takes a list of values and a `checkbox` true
            or false.
          title: Widget
          type: string
        required:
          title: Required
          type: boolean
        value:
          description: What the page would open with.
          title: Value
        choices:
          items:
            $ref: '#/components/schemas/FieldChoice'
          title: Choices
          type: array
      required:
      - name
      - label
      - help
      - widget
      - required
      - value
      - choices
      title: FormField
      type: object
    HumpPlan:
      properties:
        air_braked_wagons:
          description: Next to the locomotive. A train of unknown weight counts as
            heavy.
          title: Air Braked Wagons
          type: integer
        weight_t:
          anyOf:
          - type: string
          - type: 'null'
          title: Weight T
        cuts:
          description: In the order in which they go over the crest.
          items:
            $ref: '#/components/schemas/PlannedCut'
          title: Cuts
          type: array
        advice:
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Advice
          type: array
        notes:
          description: What the reader skipped or assumed.
          items:
            type: string
          title: Notes
          type: array
      required:
      - air_braked_wagons
      - weight_t
      - cuts
      - advice
      - notes
      title: HumpPlan
      type: object
    JournalLine:
      properties:
        number:
          title: Number
          type: integer
        kind:
          title: Kind
          type: string
        refused:
          title: Refused
          type: boolean
        sentence:
          title: Sentence
          type: string
        findings:
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
        data:
          additionalProperties: true
          title: Data
          type: object
        actor_name:
          title: Actor Name
          type: string
        actor_role:
          title: Actor Role
          type: string
        reported_by:
          title: Reported By
          type: string
        happened_at:
          format: date-time
          title: Happened At
          type: string
        recorded_at:
          format: date-time
          title: Recorded At
          type: string
        corrects:
          anyOf:
          - type: integer
          - type: 'null'
          title: Corrects
        struck_out_by:
          anyOf:
          - type: integer
          - type: 'null'
          title: Struck Out By
        hash:
          title: Hash
          type: string
      required:
      - number
      - kind
      - refused
      - sentence
      - findings
      - data
      - actor_name
      - actor_role
      - reported_by
      - happened_at
      - recorded_at
      - corrects
      - struck_out_by
      - hash
      title: JournalLine
      type: object
    JournalLinePage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/JournalLine'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: JournalLinePage
      type: object
    ListedWagon:
      properties:
        number:
          title: Number
          type: string
        axles:
          title: Axles
          type: integer
        length_m:
          title: Length M
          type: string
        loaded:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Loaded
        tare_t:
          anyOf:
          - type: string
          - type: 'null'
          title: Tare T
        load_t:
          anyOf:
          - type: string
          - type: 'null'
          title: Load T
        danger_class:
          title: Danger Class
          type: string
        un_number:
          title: Un Number
          type: string
        cargo:
          title: Cargo
          type: string
        marks:
          items:
            type: string
          title: Marks
          type: array
        destination:
          title: Destination
          type: string
        assumed:
          description: The fields that nobody stated.
          items:
            type: string
          title: Assumed
          type: array
      required:
      - number
      - axles
      - length_m
      - loaded
      - tare_t
      - load_t
      - danger_class
      - un_number
      - cargo
      - marks
      - destination
      - assumed
      title: ListedWagon
      type: object
    MailDetail:
      properties:
        id:
          title: Id
          type: integer
        kind:
          $ref: '#/components/schemas/MailKind'
        waiting:
          title: Waiting
          type: boolean
        sender:
          title: Sender
          type: string
        subject:
          title: Subject
          type: string
        body:
          title: Body
          type: string
        fault:
          anyOf:
          - type: string
          - type: 'null'
          title: Fault
        filed_at:
          format: date-time
          title: Filed At
          type: string
        notice:
          anyOf:
          - type: integer
          - type: 'null'
          description: The notice that it answers or returns.
          title: Notice
        attachments:
          items:
            $ref: '#/components/schemas/MailedFile'
          title: Attachments
          type: array
      required:
      - id
      - kind
      - waiting
      - sender
      - subject
      - body
      - fault
      - filed_at
      - notice
      - attachments
      title: MailDetail
      type: object
    MailKind:
      enum:
      - message
      - reply
      - bounce
      - automatic
      - unreadable
      title: MailKind
      type: string
    MailPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/MailDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: MailPage
      type: object
    MailedFile:
      properties:
        id:
          description: The `attachment` of `accept_mailed_list`. 0 is the message's
            own text.
          title: Id
          type: integer
        name:
          title: Name
          type: string
        wagon_count:
          anyOf:
          - type: integer
          - type: 'null'
          description: None if it is no wagon list; 0 if the list needs mending.
          title: Wagon Count
        draft:
          description: Its wagons, as CSV.
          title: Draft
          type: string
        delivery:
          anyOf:
          - type: integer
          - type: 'null'
          title: Delivery
      required:
      - id
      - name
      - wagon_count
      - draft
      - delivery
      title: MailedFile
      type: object
    MovementDetail:
      properties:
        id:
          description: The same as its run's.
          title: Id
          type: integer
        protocol:
          title: Protocol
          type: string
        title:
          title: Title
          type: string
        step:
          description: The step that is next.
          title: Step
          type: string
        step_title:
          title: Step Title
          type: string
        started_at:
          format: date-time
          title: Started At
          type: string
        departs_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          description: As agreed with the neighbouring station.
          title: Departs At
        from_track:
          anyOf:
          - type: string
          - type: 'null'
          title: From Track
        to_track:
          anyOf:
          - type: string
          - type: 'null'
          title: To Track
        locomotive:
          anyOf:
          - type: string
          - type: 'null'
          description: 'For a carrier: only its own.'
          title: Locomotive
        wagons:
          description: 'For a carrier: only its own.'
          items:
            type: string
          title: Wagons
          type: array
      required:
      - id
      - protocol
      - title
      - step
      - step_title
      - started_at
      - departs_at
      - from_track
      - to_track
      - locomotive
      - wagons
      title: MovementDetail
      type: object
    MovementPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/MovementDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: MovementPage
      type: object
    NextStep:
      properties:
        id:
          title: Id
          type: string
        title:
          title: Title
          type: string
        kind:
          enum:
          - report
          - permission
          title: Kind
          type: string
        clause:
          title: Clause
          type: string
        speaker:
          anyOf:
          - type: string
          - type: 'null'
          title: Speaker
        listener:
          anyOf:
          - type: string
          - type: 'null'
          title: Listener
        phrase:
          description: What to say, in the station's language. A blank still unknown
            is “…”.
          title: Phrase
          type: string
        reply:
          title: Reply
          type: string
        about:
          items:
            type: string
          title: About
          type: array
        fields:
          description: Send them as `values` to `take_step` or `begin_protocol`.
          items:
            $ref: '#/components/schemas/FormField'
          title: Fields
          type: array
        findings:
          description: What the rules say of the step with these values.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
        ways_back:
          description: The steps that `go_back` accepts.
          items:
            type: string
          title: Ways Back
          type: array
      required:
      - id
      - title
      - kind
      - clause
      - speaker
      - listener
      - phrase
      - reply
      - about
      - fields
      - findings
      - ways_back
      title: NextStep
      type: object
    NoticeDetail:
      properties:
        id:
          title: Id
          type: integer
        form:
          title: Form
          type: string
        sender:
          title: Sender
          type: string
        number:
          description: The sender's, in its month.
          title: Number
          type: integer
        subject:
          title: Subject
          type: string
        body:
          title: Body
          type: string
        issued_at:
          format: date-time
          title: Issued At
          type: string
        valid_until:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Valid Until
        withdrawn_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Withdrawn At
        acknowledged_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Acknowledged At
        acknowledged_by:
          title: Acknowledged By
          type: string
        copies:
          additionalProperties:
            type: string
          description: The outbox's status for each recipient.
          title: Copies
          type: object
      required:
      - id
      - form
      - sender
      - number
      - subject
      - body
      - issued_at
      - valid_until
      - withdrawn_at
      - acknowledged_at
      - acknowledged_by
      - copies
      title: NoticeDetail
      type: object
    NoticePage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/NoticeDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: NoticePage
      type: object
    OfferedCommand:
      properties:
        name:
          title: Name
          type: string
        title:
          title: Title
          type: string
        needs_duty:
          description: 'A permission: only whoever is on duty gives it.'
          title: Needs Duty
          type: boolean
      required:
      - name
      - title
      - needs_duty
      title: OfferedCommand
      type: object
    OfferedCommands:
      properties:
        results:
          items:
            $ref: '#/components/schemas/OfferedCommand'
          title: Results
          type: array
      required:
      - results
      title: OfferedCommands
      type: object
    OrderDetail:
      properties:
        id:
          title: Id
          type: integer
        purpose:
          enum:
          - work
          - collection
          title: Purpose
          type: string
        carrier:
          title: Carrier
          type: string
        status:
          enum:
          - open
          - closed
          title: Status
          type: string
        text:
          title: Text
          type: string
        issued_at:
          format: date-time
          title: Issued At
          type: string
        wagons:
          description: 'For a carrier: those of its own that are still at the station.'
          items:
            type: string
          title: Wagons
          type: array
        wagon_count:
          description: All that it concerns, whoever's they are.
          title: Wagon Count
          type: integer
        answer:
          anyOf:
          - enum:
            - accepted
            - declined
            type: string
          - type: 'null'
          title: Answer
        answer_note:
          title: Answer Note
          type: string
      required:
      - id
      - purpose
      - carrier
      - status
      - text
      - issued_at
      - wagons
      - wagon_count
      - answer
      - answer_note
      title: OrderDetail
      type: object
    OrderPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/OrderDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: OrderPage
      type: object
    PlannedCut:
      properties:
        wagons:
          items:
            type: string
          title: Wagons
          type: array
        track:
          title: Track
          type: string
        method:
          enum:
          - hump
          - with_locomotive
          - bypass
          title: Method
          type: string
        axles:
          title: Axles
          type: integer
        why:
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Why
          type: array
        cautions:
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Cautions
          type: array
        call:
          description: The radio call, in the station's language.
          title: Call
          type: string
      required:
      - wagons
      - track
      - method
      - axles
      - why
      - cautions
      - call
      title: PlannedCut
      type: object
    ProtocolDetail:
      properties:
        id:
          title: Id
          type: string
        title:
          title: Title
          type: string
      required:
      - id
      - title
      title: ProtocolDetail
      type: object
    RaisedAlarm:
      properties:
        code:
          title: Code
          type: string
        message:
          title: Message
          type: string
        way_out:
          title: Way Out
          type: string
        clause:
          title: Clause
          type: string
        danger:
          description: Otherwise something to see to, with no hazard yet.
          title: Danger
          type: boolean
        heading:
          anyOf:
          - type: string
          - type: 'null'
          title: Heading
      required:
      - code
      - message
      - way_out
      - clause
      - danger
      - heading
      title: RaisedAlarm
      type: object
    RunDetail:
      properties:
        id:
          title: Id
          type: integer
        protocol:
          title: Protocol
          type: string
        title:
          title: Title
          type: string
        started_at:
          format: date-time
          title: Started At
          type: string
        step:
          $ref: '#/components/schemas/NextStep'
      required:
      - id
      - protocol
      - title
      - started_at
      - step
      title: RunDetail
      type: object
    RunList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/RunDetail'
          title: Results
          type: array
      required:
      - results
      title: RunList
      type: object
    SecuringEnd:
      properties:
        end:
          title: End
          type: string
        side:
          enum:
          - odd
          - even
          title: Side
          type: string
        shoes:
          title: Shoes
          type: integer
      required:
      - end
      - side
      - shoes
      title: SecuringEnd
      type: object
    SecuringNorm:
      properties:
        total:
          title: Total
          type: integer
        ends:
          items:
            $ref: '#/components/schemas/SecuringEnd'
          title: Ends
          type: array
        clauses:
          items:
            type: string
          title: Clauses
          type: array
      required:
      - total
      - ends
      - clauses
      title: SecuringNorm
      type: object
    StandingGroup:
      properties:
        id:
          title: Id
          type: integer
        track:
          title: Track
          type: string
        wagons:
          description: From the odd end.
          items:
            type: string
          title: Wagons
          type: array
        locomotive:
          anyOf:
          - type: string
          - type: 'null'
          title: Locomotive
        shoes:
          items:
            type: string
          title: Shoes
          type: array
        securing:
          description: What its shoes lack, were it to stand by itself.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Securing
          type: array
      required:
      - id
      - track
      - wagons
      - locomotive
      - shoes
      - securing
      title: StandingGroup
      type: object
    StandingWagon:
      properties:
        number:
          title: Number
          type: string
        axles:
          title: Axles
          type: integer
        length_m:
          title: Length M
          type: string
        loaded:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Loaded
        tare_t:
          anyOf:
          - type: string
          - type: 'null'
          title: Tare T
        load_t:
          anyOf:
          - type: string
          - type: 'null'
          title: Load T
        danger_class:
          title: Danger Class
          type: string
        un_number:
          title: Un Number
          type: string
        cargo:
          title: Cargo
          type: string
        marks:
          items:
            type: string
          title: Marks
          type: array
        destination:
          title: Destination
          type: string
        assumed:
          description: The fields that nobody stated.
          items:
            type: string
          title: Assumed
          type: array
        track:
          title: Track
          type: string
        carrier:
          title: Carrier
          type: string
        arrived_at:
          format: date-time
          title: Arrived At
          type: string
      required:
      - number
      - axles
      - length_m
      - loaded
      - tare_t
      - load_t
      - danger_class
      - un_number
      - cargo
      - marks
      - destination
      - assumed
      - track
      - carrier
      - arrived_at
      title: StandingWagon
      type: object
    StandingWagonPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/StandingWagon'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: StandingWagonPage
      type: object
    StationDetail:
      properties:
        name:
          title: Name
          type: string
        live:
          description: Otherwise a training station, which sends no mail and no webhook.
          title: Live
          type: boolean
        time_zone:
          title: Time Zone
          type: string
        role:
          description: This token's.
          title: Role
          type: string
        party:
          anyOf:
          - type: string
          - type: 'null'
          description: The carrier or connected railway for which this token acts.
          title: Party
        tracks:
          items:
            $ref: '#/components/schemas/TrackDetail'
          title: Tracks
          type: array
        protocols:
          items:
            $ref: '#/components/schemas/ProtocolDetail'
          title: Protocols
          type: array
      required:
      - name
      - live
      - time_zone
      - role
      - party
      - tracks
      - protocols
      title: StationDetail
      type: object
    StatusLine:
      properties:
        text:
          title: Text
          type: string
        deadline:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deadline
      required:
      - text
      - deadline
      title: StatusLine
      type: object
    TrackDetail:
      properties:
        id:
          title: Id
          type: string
        purpose:
          title: Purpose
          type: string
        length_m:
          anyOf:
          - type: string
          - type: 'null'
          title: Length M
      required:
      - id
      - purpose
      - length_m
      title: TrackDetail
      type: object
    TrackInUse:
      properties:
        id:
          title: Id
          type: string
        groups:
          description: From the odd end.
          items:
            $ref: '#/components/schemas/StandingGroup'
          title: Groups
          type: array
        locomotives:
          items:
            type: string
          title: Locomotives
          type: array
      required:
      - id
      - groups
      - locomotives
      title: TrackInUse
      type: object
    WagonChange:
      properties:
        number:
          title: Number
          type: string
        from_track:
          anyOf:
          - type: string
          - type: 'null'
          title: From Track
        to_track:
          anyOf:
          - type: string
          - type: 'null'
          title: To Track
      required:
      - number
      - from_track
      - to_track
      title: WagonChange
      type: object
    WagonChanges:
      properties:
        wagons:
          items:
            $ref: '#/components/schemas/WagonChange'
          title: Wagons
          type: array
      required:
      - wagons
      title: WagonChanges
      type: object
    WarningDetail:
      properties:
        id:
          title: Id
          type: integer
        tracks:
          items:
            type: string
          title: Tracks
          type: array
        text:
          title: Text
          type: string
        speed_kmh:
          anyOf:
          - type: integer
          - type: 'null'
          title: Speed Kmh
        valid_from:
          format: date-time
          title: Valid From
          type: string
        valid_until:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Valid Until
      required:
      - id
      - tracks
      - text
      - speed_kmh
      - valid_from
      - valid_until
      title: WarningDetail
      type: object
    WarningPage:
      properties:
        cursor:
          description: Where this page ends. It stays good, whatever is added or removed
            meanwhile.
          title: Cursor
          type: string
        next:
          anyOf:
          - type: string
          - type: 'null'
          description: The address of the next page, if there is more now.
          title: Next
        results:
          items:
            $ref: '#/components/schemas/WarningDetail'
          title: Results
          type: array
      required:
      - cursor
      - next
      - results
      title: WarningPage
      type: object
    WordedFinding:
      properties:
        code:
          title: Code
          type: string
        message:
          title: Message
          type: string
        way_out:
          title: Way Out
          type: string
        clause:
          title: Clause
          type: string
      required:
      - code
      - message
      - way_out
      - clause
      title: WordedFinding
      type: object
    YardState:
      properties:
        entry:
          description: The journal entry after which this is the state.
          title: Entry
          type: integer
        on_duty:
          anyOf:
          - type: string
          - type: 'null'
          title: On Duty
        tracks:
          items:
            $ref: '#/components/schemas/TrackInUse'
          title: Tracks
          type: array
        records:
          additionalProperties:
            items:
              additionalProperties: true
              type: object
            type: array
          description: The whole state by kind, as the journal holds it.
          title: Records
          type: object
      required:
      - entry
      - on_duty
      - tracks
      - records
      title: YardState
      type: object
    FieldError:
      properties:
        message:
          title: Message
          type: string
        field:
          default: ''
          title: Field
          type: string
        code:
          default: ''
          title: Code
          type: string
        row:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'In a wagon list: the file''s row.'
          title: Row
        wagon:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'In a wagon list: the wagon''s place.'
          title: Wagon
        column:
          default: ''
          title: Column
          type: string
        value:
          default: ''
          title: Value
          type: string
      required:
      - message
      title: FieldError
      type: object
    OpenQuestion:
      properties:
        id:
          title: Id
          type: string
        text:
          title: Text
          type: string
        choices:
          additionalProperties:
            type: string
          description: Each possible answer, with its wording.
          title: Choices
          type: object
      required:
      - id
      - text
      - choices
      title: OpenQuestion
      type: object
    ProblemDocument:
      properties:
        type:
          title: Type
          type: string
        title:
          title: Title
          type: string
        status:
          title: Status
          type: integer
        detail:
          title: Detail
          type: string
        errors:
          default: []
          description: Input that could not be used. Nothing was journalled.
          items:
            $ref: '#/components/schemas/FieldError'
          title: Errors
          type: array
        questions:
          default: []
          description: What an ambiguous file leaves open.
          items:
            $ref: '#/components/schemas/OpenQuestion'
          title: Questions
          type: array
        findings:
          default: []
          description: What the rules have against it.
          items:
            $ref: '#/components/schemas/WordedFinding'
          title: Findings
          type: array
        entry:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: The journal entry that records the refusal.
          title: Entry
      required:
      - type
      - title
      - status
      - detail
      title: ProblemDocument
      type: object
  securitySchemes:
    token:
      type: http
      scheme: bearer
  responses:
    Problem400:
      description: The body cannot be parsed.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem401:
      description: The token is missing, unknown or revoked.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem403:
      description: The token's role may not do this.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem404:
      description: There is no such thing, or it is not this token's.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem411:
      description: The body came in chunks, with no Content-Length.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem413:
      description: The body is too large.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem415:
      description: The body is of another media type.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem422:
      description: Bad input (`errors`, `questions`), a refusal by the rules (`findings`)
        or a reused Idempotency-Key.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
    Problem429:
      description: Too many requests. Try again after `Retry-After` seconds.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/ProblemDocument'
      headers:
        Retry-After:
          schema:
            type: integer
