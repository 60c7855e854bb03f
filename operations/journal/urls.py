from django.urls import path

from operations.journal import bundle_views, paper, replay_views, views

urlpatterns = [
    path("journal/", views.journal, name="journal"),
    path("journal/shifts/", views.shifts, name="shifts"),
    path("journal/shifts/<int:number>/", views.shift, name="shift"),
    path("journal/bundle/", bundle_views.bundle, name="bundle"),
    path("replay/", replay_views.replay, name="replay"),
    path("state-sheet/", paper.state_sheet, name="state_sheet"),
]
