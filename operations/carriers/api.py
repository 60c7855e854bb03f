"""The routes that a carrier's system uses. The staff can use them too, and see every carrier's."""

from django.urls import path

from operations.carriers import delivery_api, following_api, list_api, order_api

urlpatterns = [
    path("deliveries/", delivery_api.DeliveriesApi.as_view()),
    path("deliveries/<int:pk>/", delivery_api.DeliveryApi.as_view()),
    path("deliveries/<int:pk>/cancel/", delivery_api.CancelDeliveryApi.as_view()),
    path("deliveries/<int:pk>/wagons.<slug:extension>", list_api.DeliveryFileApi.as_view()),
    path("tracks/<str:track>/wagons.<slug:extension>", list_api.TrackFileApi.as_view()),
    path("wagon-lists/check/", list_api.CheckListApi.as_view()),
    path("orders/", order_api.OrdersApi.as_view()),
    path("orders/<int:pk>/", order_api.OrderApi.as_view()),
    path("orders/<int:pk>/answer/", order_api.AnswerOrderApi.as_view()),
    path("movements/", following_api.MovementsApi.as_view()),
    path("wagons/", following_api.WagonsApi.as_view()),
    path("warnings/", following_api.WarningsApi.as_view()),
    path("events/", following_api.EventsApi.as_view()),
]
