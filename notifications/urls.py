from django.urls import path

from notifications import views

urlpatterns = [
    path("notices/", views.notices, name="notices"),
    path("notices/<int:key>/", views.notice, name="notice"),
    path("notices/<int:key>.pdf", views.notice_file, name="notice_file"),
    path("mailbox/", views.mailbox, name="mailbox"),
]
