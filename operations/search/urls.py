from django.urls import path

from operations.search import views

urlpatterns = [path("search/", views.results, name="search")]
