from django.urls import path

from operations.staff import views

urlpatterns = [path("staff/", views.staff, name="staff"), path("station/contact/", views.contact, name="contact")]
