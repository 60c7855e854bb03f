"""The routes by which a token does what the board does."""

from django.urls import path

from operations.api import books, commanding, runs, yard

urlpatterns = [
    path("", yard.StationDetailApi.as_view()),
    path("yard/", yard.YardApi.as_view()),
    path("alarms/", yard.AlarmsApi.as_view()),
    path("commands/", commanding.CommandsApi.as_view()),
    *commanding.command_routes(),
    path("forms/<slug:name>/", commanding.FormApi.as_view()),
    path("protocols/<str:protocol>/", runs.ProtocolApi.as_view()),
    path("runs/", runs.RunsApi.as_view()),
    path("runs/<int:pk>/", runs.RunApi.as_view()),
    path("runs/<int:pk>/preview/", runs.StepPreviewApi.as_view()),
    path("journal/", books.JournalApi.as_view()),
    path("notices/", books.NoticesApi.as_view()),
    path("inbox/", books.InboxApi.as_view()),
]
