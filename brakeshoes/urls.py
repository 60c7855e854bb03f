from django.urls import path

from brakeshoes import views

urlpatterns = [
    path("shoes/", views.shoes, name="shoes"),
    path("shoes/<path:number>/", views.shoe, name="shoe"),
    path("shoe-calculator/", views.calculator, name="calculator"),
]
