from django.urls import path

from operations.hump import sheet_files, views

urlpatterns = [
    path("hump/", views.overview, name="hump"),
    path("hump/read-sheet/", sheet_files.read_sheet, name="hump_read_sheet"),
    path("hump/faults/", views.fault_book, name="hump_faults"),
    path("hump/trains/<slug:key>/", views.plan, name="hump_plan"),
    path("hump/trains/<slug:key>/pushing/", views.pushing, name="hump_pushing"),
]
