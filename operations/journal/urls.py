from django.urls import path

from operations.journal import views

urlpatterns = [path("journal/", views.journal, name="journal")]
