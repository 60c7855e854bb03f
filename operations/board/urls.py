from django.urls import path

from operations.board import command_views, group_views, views

urlpatterns = [
    path("", views.board, name="board"),
    path("poll/", views.poll, name="poll"),
    path("do/<slug:name>/", command_views.command_form, name="command"),
    path("groups/<str:key>/", group_views.group_panel, name="group"),
]
