from django.urls import path

from operations.handbook import views

urlpatterns = [path("rules/", views.rules, name="rules"), path("rules/clause/", views.clause, name="clause")]
