from django.urls import path

from operations.shifts import views

urlpatterns = [
    path("handover/", views.handover, name="handover"),
    path("handover/<int:number>/", views.past_handover, name="past_handover"),
]
