# Paste at https://api.slack.com/apps under "Create New App", "From a manifest". docs/slack.md has the rest.
display_information:
  name: Anchorbot
  description: Designs lifting anchors, throughbolts and timber connectors from the makers' tables
  background_color: "#1f3a5f"
features:
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: Anchorbot
    always_online: false
  shortcuts:
    - name: Design this
      type: message
      callback_id: design_this
      description: Design what this message asks for, in its thread
  slash_commands:
    - command: /anchor
      description: Design a lift or a fixing, or look up a product
      usage_hint: slab 5x2x0.2 varnished timber beta 15 n=2
      should_escape: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - channels:history
      - chat:write
      - commands
      - files:read
      - files:write
      - groups:history
      - im:history
      - mpim:history
      - users:read
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - app_mention
      - channel_id_changed
      - message.channels
      - message.groups
      - message.im
      - message.mpim
  interactivity:
    is_enabled: true
  org_deploy_enabled: false
  socket_mode_enabled: true
  token_rotation_enabled: false
