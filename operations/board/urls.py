from django.urls import path

from operations.board import command_views, group_views, track_views, views

urlpatterns = [
    path("", views.board, name="board"),
    path("poll/", views.poll, name="poll"),
    path("do/<slug:name>/", command_views.command_form, name="command"),
    path("help/", views.help_page, name="help"),
    path("tracks/<str:name>/", track_views.track_panel, name="track"),
    path("groups/<str:key>/", group_views.group_panel, name="group"),
]
