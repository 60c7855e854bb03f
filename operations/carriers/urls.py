from django.urls import path

from operations.carriers import access_views, inbox_views, railway_views, upload_views, views

urlpatterns = [
    path("deliveries/", views.deliveries, name="deliveries"),
    path("deliveries/new/", upload_views.announce, name="announce"),
    path("deliveries/<int:key>/", views.delivery, name="delivery"),
    path("deliveries/<int:key>/amend/", upload_views.amend, name="amend"),
    path("deliveries/<int:key>/wagons.<slug:extension>", views.delivery_wagons, name="delivery_wagons"),
    path("tracks/<path:track>/wagons.<slug:extension>", views.track_wagons, name="track_wagons"),
    path("carrier/", views.carrier_work, name="carrier_work"),
    path("railway/", railway_views.railway, name="railway"),
    path("railway/<int:key>/", railway_views.railway_notice, name="railway_notice"),
    path("railway/<int:key>.pdf", railway_views.railway_notice_file, name="railway_notice_file"),
    path("inbox/", inbox_views.inbox, name="inbox"),
    path("inbox/<int:key>/", inbox_views.message, name="message"),
    path("inbox/<int:key>.eml", inbox_views.message_file, name="message_file"),
    path("inbox/<int:key>/files/<int:position>/", inbox_views.attachment_file, name="attachment_file"),
    path("inbox/<int:key>/lists/<int:position>/", upload_views.accept, name="accept_list"),
    path("api-access/", access_views.api_access, name="api_access"),
]
