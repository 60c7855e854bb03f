import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('stations', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='ShoeRow',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=100)),
                ('place', models.CharField(max_length=12)),
                ('rack', models.CharField(max_length=30)),
                ('track', models.CharField(blank=True, max_length=20)),
                ('side', models.CharField(max_length=4, null=True)),
                ('wagon', models.CharField(blank=True, max_length=100)),
                ('locomotive', models.CharField(blank=True, max_length=100)),
                ('purpose', models.CharField(blank=True, max_length=30)),
                ('ordered_off', models.BooleanField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='stations.station')),
            ],
            options={
                'abstract': False,
                'constraints': [models.UniqueConstraint(fields=('station', 'key'), name='shoerow_is_in_one_place'), models.CheckConstraint(condition=models.Q(models.Q(('place', 'wagon'), ('side__isnull', False), models.Q(('track', ''), _negated=True), models.Q(('wagon', ''), _negated=True), ('locomotive', '')), models.Q(('place', 'locomotive'), ('track', ''), ('wagon', ''), models.Q(('locomotive', ''), _negated=True)), models.Q(('place', 'track'), models.Q(('track', ''), _negated=True), ('wagon', ''), ('locomotive', '')), models.Q(('place', 'lost'), ('wagon', ''), ('locomotive', '')), models.Q(('place__in', ['rack', 'damaged', 'written_off']), ('track', ''), ('wagon', ''), ('locomotive', '')), _connector='OR'), name='shoe_names_its_place_only')],
            },
        ),
    ]
