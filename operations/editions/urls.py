from django.urls import path

from operations.editions import drafting, opening_views, views

urlpatterns = [
    path("rulebook/", views.editions, name="editions"),
    path("rulebook/new/", views.new_edition, name="new_edition"),
    path("rulebook/<int:number>/", views.changes, name="edition_changes"),
    path("rulebook/<int:number>.yaml", views.download_edition, name="download_edition"),
    path("rulebook/minimal.yaml", views.example, name="rulebook_example"),
    path("rulebook/schema.json", views.schema, name="rulebook_schema"),
    path("rulebook/draft-norm/", drafting.draft_norm, name="draft_norm"),
    path("station/new/", opening_views.new_station, name="new_station"),
    path("station/go-live/", opening_views.go_live, name="go_live"),
]
