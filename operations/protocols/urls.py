from django.urls import path

from operations.protocols import views

urlpatterns = [
    path("begin/<str:protocol>/", views.begin, name="begin"),
    path("runs/<slug:key>/", views.run, name="run"),
    path("runs/<slug:key>/work-list/", views.work_list, name="work_list"),
]
