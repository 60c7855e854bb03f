import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('stations', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Event',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveBigIntegerField()),
                ('entry', models.PositiveBigIntegerField()),
                ('type', models.CharField(max_length=30)),
                ('carrier', models.CharField(blank=True, max_length=30)),
                ('happened_at', models.DateTimeField()),
                ('data', models.JSONField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='events', to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'number'), name='one_event_a_number')],
            },
        ),
        migrations.CreateModel(
            name='FollowedDelivery',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.PositiveIntegerField()),
                ('carrier', models.CharField(max_length=30)),
                ('reference', models.CharField(blank=True, max_length=200)),
                ('status', models.CharField(choices=[('announced', 'Announced'), ('receiving', 'Being received'), ('arrived', 'Arrived'), ('cancelled', 'Cancelled')], max_length=10)),
                ('changed_at', models.DateTimeField()),
                ('data', models.JSONField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='deliveries', to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'key'), name='one_delivery_a_key')],
            },
        ),
        migrations.CreateModel(
            name='GroupRow',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=100)),
                ('track', models.CharField(max_length=20)),
                ('order', models.IntegerField()),
                ('locomotive', models.CharField(blank=True, max_length=100)),
                ('brakes_tested', models.BooleanField()),
                ('check_due', models.BooleanField()),
                ('unloading_since', models.DateTimeField(null=True)),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='stations.station')),
            ],
            options={
                'abstract': False,
                'constraints': [models.UniqueConstraint(fields=('station', 'key'), name='grouprow_is_in_one_place'), models.UniqueConstraint(condition=models.Q(('locomotive', ''), _negated=True), fields=('station', 'locomotive'), name='one_group_a_locomotive')],
            },
        ),
        migrations.CreateModel(
            name='WagonRow',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=100)),
                ('particulars', models.JSONField()),
                ('track', models.CharField(max_length=20)),
                ('group', models.CharField(max_length=20)),
                ('position', models.IntegerField()),
                ('arrived_at', models.DateTimeField()),
                ('carrier', models.CharField(blank=True, max_length=30)),
                ('bound_for', models.CharField(blank=True, max_length=30)),
                ('guard', models.CharField(blank=True, max_length=200)),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='stations.station')),
            ],
            options={
                'abstract': False,
                'constraints': [models.UniqueConstraint(fields=('station', 'key'), name='wagonrow_is_in_one_place'), models.UniqueConstraint(fields=('station', 'group', 'position'), name='one_wagon_a_position')],
            },
        ),
    ]
