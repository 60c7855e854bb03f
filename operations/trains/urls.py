from django.urls import path

from operations.trains import views

urlpatterns = [
    path("books/trains/", views.train_register, name="train_register"),
    path("books/orders/", views.order_book, name="order_book"),
    path("books/orders/<int:number>/", views.paper, name="train_paper"),
    path("books/faults/", views.fault_book, name="fault_book"),
]
